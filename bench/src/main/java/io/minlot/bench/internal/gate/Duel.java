package io.minlot.bench.internal.gate;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.ForkFiles;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.WrongAnswer;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.statistics.Judge;
import io.minlot.bench.internal.timing.Forks;
import io.minlot.bench.internal.timing.Series;
import io.minlot.bench.internal.turns.Build;
import io.minlot.bench.internal.turns.Heat;
import io.minlot.results.internal.benchmarks.BenchRun;
import java.time.Duration;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;

/** One combination on two builds. */
final class Duel implements Gate.Trial {
  final Matrix.Cell cell;
  final Series baseline;
  final Series current;

  private final Race race;
  private final Forks forks;
  private final ForkFiles files;
  private int forked;

  Duel(Matrix.Cell cell, Race race, Forks forks) {
    this.cell = cell;
    this.race = race;
    this.forks = forks;
    baseline = new Series(cell);
    current = new Series(cell);
    files = forks.prepare(cell);
  }

  @Override
  public boolean fork() {
    long start = System.nanoTime();
    // The side that is loaded first runs slightly differently, so that alternates too.
    int place = forked % 2;
    List<Build> builds =
        place == 0
            ? List.of(race.baseline(), race.current())
            : List.of(race.current(), race.baseline());
    BenchmarkParams params =
        forks.turns(cell, files, new Heat(builds, race.run().seed() + forked++));
    List<Heat.Showing> showings = files.take(Heat.Result.class).showings();
    note(current, race.current(), params, showings.get(1 - place));
    note(baseline, race.baseline(), params, showings.get(place));
    race.run().progress().accept(Duration.ofNanos(System.nanoTime() - start));
    return baseline.leftOut().isEmpty() && current.leftOut().isEmpty();
  }

  private void note(Series series, Build build, BenchmarkParams params, Heat.Showing showing) {
    RuntimeException dropOut = showing.dropOut();
    if (dropOut == null) {
      series.add(params, showing.iterations());
    } else if (dropOut instanceof NoAnswer noAnswer) {
      series.leaveOut(noAnswer);
    } else {
      String message =
          cell.describe() + " failed in " + build.name() + ": " + dropOut.getMessage() + ".";
      throw dropOut instanceof WrongAnswer && series.equals(current)
          ? new WrongAnswer(message)
          : new BenchmarkFailure(message);
    }
  }

  /** Whether the current build ran out of time where the baseline did not. */
  boolean isOvertime() {
    return baseline.leftOut().isEmpty()
        && current.leftOut().filter(left -> left.cause() == BenchRun.Cause.TIMED_OUT).isPresent();
  }

  @Override
  public Judge.Pair results() {
    return new Judge.Pair(baseline.result(), current.result());
  }
}
