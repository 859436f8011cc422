package io.minlot.bench.internal.timing;

import io.minlot.bench.internal.Lookup;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.solver.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Times a matrix, and saves the result. Nothing is written unless every combination ends with a
 * time or with a reason for having none.
 *
 * @param progress is told how much of the matrix's estimate has just been done
 */
public record MatrixRun(
    Matrix matrix, long seed, String command, Path folder, Consumer<Duration> progress) {

  public void time(Lookup solvers) {
    List<Series> all = new ArrayList<>();
    try (Forks forks = new Forks()) {
      for (Matrix.Cell cell : matrix.cells()) {
        Series series = new Series(cell);
        try {
          series.add(forks.solve(cell, solvers));
        } catch (NoAnswer noAnswer) {
          series.leaveOut(noAnswer);
        }
        all.add(series);
        progress.accept(cell.estimate());
      }
    }
    save(all);
  }

  /** Writes bench.json and bench-run.json. */
  public void save(List<Series> all) {
    Series.writeResults(all, folder.resolve(BenchRun.JMH_FILE));
    List<BenchRun.LeftOut> leftOut =
        Stream.concat(
                matrix.leftOut().stream(),
                all.stream().flatMap(series -> series.leftOut().stream()))
            .toList();
    List<String> inexact =
        matrix.cells().stream()
            .map(Matrix.Cell::solver)
            .filter(
                solver ->
                    solver.role() == Solver.Role.HEURISTIC
                        || solver.name().equals(BenchRun.ROUND_TRIP))
            .map(Solver::name)
            .distinct()
            .toList();
    ResultFiles.writeJson(
        folder.resolve(BenchRun.FILE),
        new BenchRun(ResultFiles.FORMAT, seed, leftOut, inexact, command, Environment.current()));
  }
}
