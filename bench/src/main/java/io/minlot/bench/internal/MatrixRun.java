package io.minlot.bench.internal;

import io.minlot.results.internal.Comparison;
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
  public static final String BASELINE_FILE = "baseline.json";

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

  /**
   * Times two builds through a {@link Gate}, and judges them.
   *
   * @param budget the time after which no more forks are added
   */
  public List<Comparison> race(Build baseline, Build current, Judge judge, Duration budget) {
    judge.thresholds().requireMatches(matrix.cells().stream().map(Matrix.Cell::label).toList());
    try (Scratch scratch = new Scratch()) {
      List<Race> races = new ArrayList<>();
      for (Matrix.Cell cell : matrix.cells()) {
        races.add(
            new Race(
                new Series(cell, baseline, scratch.resolve("baseline" + races.size())),
                new Series(cell, current, scratch.resolve("current" + races.size())),
                progress));
      }
      long start = System.nanoTime();
      List<Comparison> comparisons =
          new Gate(judge, races)
              .decide(
                  Math.max(2, matrix.cells().get(0).timing().forks()),
                  () -> System.nanoTime() - start < budget.toNanos());
      Series.writeResults(
          races.stream().map(Race::baseline).toList(), folder.resolve(BASELINE_FILE));
      Series.write(races.stream().map(Race::current).toList(), matrix, seed, command, folder);
      return comparisons;
    }
  }

  private record Race(Series baseline, Series current, Consumer<Duration> progress)
      implements Gate.Trial {
    @Override
    public void fork(boolean ofBaseline) {
      long start = System.nanoTime();
      (ofBaseline ? baseline : current).run(1);
      progress.accept(Duration.ofNanos(System.nanoTime() - start));
    }

    @Override
    public Judge.Pair results() {
      return new Judge.Pair(baseline.result(), current.result());
    }
  }
}
