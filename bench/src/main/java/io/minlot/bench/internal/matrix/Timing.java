package io.minlot.bench.internal.matrix;

import java.time.Duration;
import java.util.List;

/**
 * How one combination is measured: forks, in each the iterations of a set length, and any further
 * JMH profilers.
 */
public record Timing(
    int forks, int warmUps, int measurements, Duration iteration, List<String> profilers) {
  private static final double FORK_START_NANOS = 8e8;
  private static final double SLOW_SOLVE_NANOS = 3e8;

  public Timing withForks(int count) {
    return new Timing(count, warmUps, measurements, iteration, profilers);
  }

  public Timing withProfilers(List<String> names) {
    return new Timing(forks, warmUps, measurements, iteration, names);
  }

  /** A solve that outlasts an iteration has warmed itself up, in set-up and once more. */
  Timing forEffort(double effort) {
    return effort > SLOW_SOLVE_NANOS
        ? new Timing(forks, 1, measurements, iteration, profilers)
        : this;
  }

  Duration estimate(double effort) {
    double iterations = (warmUps + measurements) * Math.max((double) iteration.toNanos(), effort);
    return Duration.ofMillis(
        (long) Math.min(1e15, forks * (FORK_START_NANOS + effort + iterations) / 1e6));
  }
}
