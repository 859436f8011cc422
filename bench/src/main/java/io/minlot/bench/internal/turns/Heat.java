package io.minlot.bench.internal.turns;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.WrongAnswer;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one fork is to time.
 *
 * @param builds in the order in which they are loaded
 * @param seed decides where in the pool the turns start, and who opens each round
 */
public record Heat(List<Build> builds, long seed) implements Serializable {
  /** What the fork measured, in the order of the builds. */
  public record Result(List<Showing> showings) implements Serializable {}

  /**
   * How one build did.
   *
   * @param iterations one for each of JMH's that was measured
   * @param dropOut why it has no time: a {@link NoAnswer}, a {@link WrongAnswer} or a {@link
   *     BenchmarkFailure}
   */
  public record Showing(List<Lap> iterations, @Nullable RuntimeException dropOut)
      implements Serializable {}
}
