package io.minlot.bench.internal.timing;

import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.hosting.internal.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Times a matrix, and saves the result. Nothing is written unless every combination ends with a
 * time or with a reason for having none.
 *
 * @param progress is told how much of the matrix's estimate has just been done
 */
public record MatrixRun(
    Matrix matrix, long seed, String command, Path folder, Consumer<Duration> progress) {

  public void time(Build build) {
    List<Series> all = new ArrayList<>();
    try (Scratch scratch = new Scratch()) {
      for (Matrix.Cell cell : matrix.cells()) {
        Series series = new Series(cell, build, scratch.resolve("pool"));
        series.run(cell.timing().forks());
        all.add(series);
        progress.accept(cell.estimate());
      }
    }
    Series.write(all, matrix, seed, command, folder);
  }
}
