package io.minlot.bench.internal.gate;

import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.statistics.Judge;
import io.minlot.bench.internal.timing.Build;
import io.minlot.bench.internal.timing.MatrixRun;
import io.minlot.bench.internal.timing.Series;
import io.minlot.hosting.internal.Scratch;
import io.minlot.results.internal.benchmarks.Comparison;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One combination on two builds. */
public record Race(Series baseline, Series current, Consumer<Duration> progress)
    implements Gate.Trial {
  private static final String BASELINE_FILE = "baseline.json";

  /**
   * Times two builds through a {@link Gate}, and judges them.
   *
   * @param budget the time after which no more forks are added
   */
  public static List<Comparison> of(
      MatrixRun run, Build baseline, Build current, Judge judge, Duration budget) {
    Matrix matrix = run.matrix();
    judge.thresholds().requireMatches(matrix.cells().stream().map(Matrix.Cell::label).toList());
    try (Scratch scratch = new Scratch()) {
      List<Race> races = new ArrayList<>();
      for (Matrix.Cell cell : matrix.cells()) {
        races.add(
            new Race(
                new Series(cell, baseline, scratch.resolve("baseline" + races.size())),
                new Series(cell, current, scratch.resolve("current" + races.size())),
                run.progress()));
      }
      long start = System.nanoTime();
      List<Comparison> comparisons =
          new Gate(judge, races)
              .decide(
                  Math.max(2, matrix.cells().get(0).timing().forks()),
                  () -> System.nanoTime() - start < budget.toNanos());
      Series.writeResults(
          races.stream().map(Race::baseline).toList(), run.folder().resolve(BASELINE_FILE));
      Series.write(
          races.stream().map(Race::current).toList(),
          matrix,
          run.seed(),
          run.command(),
          run.folder());
      return comparisons;
    }
  }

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
