package io.minlot.instances.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.solver.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.EnumeratedIntegerDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;

/** The kinds of demand that solvers are timed on, each in proportion to the minimum lot. */
public enum Distribution {
  UNIFORM,
  POISSON,
  NORMAL,
  LUMPY,
  INTERMITTENT,
  SEASONAL,
  TREND,
  NEAR_LOT,
  BULK,
  WORST_CASE;

  private static final long WORST_CASE_MIN_LOT = 1_000_000_007;
  private static final int SEASON = 52;
  private static final double LARGEST_TABULATED_MEAN = 1e9;

  /** The name that users write, such as {@code near-lot}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Distribution labelled(String label) {
    return Arrays.stream(values())
        .filter(value -> value.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new ScopeException(
                    "there is no distribution \""
                        + label
                        + "\". Choose from "
                        + Arrays.stream(values()).map(Distribution::label).collect(joining(", "))
                        + "."));
  }

  /** The minimum lot of the instances made for a wanted one. */
  public long minLotFor(long wanted) {
    return this == WORST_CASE ? WORST_CASE_MIN_LOT : wanted;
  }

  /** Instances of the paper's model. A longer list from the same seed starts with the same ones. */
  public List<Instance> instances(int count, int horizon, long wantedMinLot, long seed) {
    long minLot = minLotFor(wantedMinLot);
    IntToLongFunction demand = demand(new Dice(seed, horizon), Math.max(1, minLot), horizon);
    List<Instance> instances = new ArrayList<>();
    try {
      while (instances.size() < count) {
        instances.add(
            Instance.builder()
                .demand(IntStream.range(0, horizon).mapToLong(demand).toArray())
                .minLot(minLot)
                .build());
      }
    } catch (IllegalArgumentException refusal) {
      throw new ScopeException(
          label()
              + " demand over "
              + horizon
              + " periods with minimum lot "
              + minLot
              + ": "
              + refusal.getMessage());
    }
    return instances;
  }

  private IntToLongFunction demand(Dice dice, long minLot, int horizon) {
    RandomGenerator random = dice.generator();
    double mean = minLot / 3.0;
    NormalDistribution noise = new NormalDistribution(random, 0, mean / 4);
    return switch (this) {
      case UNIFORM -> period -> (long) (random.nextDouble() * 2 * mean);
      case POISSON -> poisson(random, mean);
      case NORMAL -> period -> cutAtZero(mean + noise.sample());
      case LUMPY -> {
        // The negative binomial with one success, whose variance is mean × (mean + 1).
        ExponentialDistribution wait =
            new ExponentialDistribution(random, 1 / Math.log1p(1 / mean));
        yield period -> (long) wait.sample();
      }
      case INTERMITTENT -> period -> dice.percent(80) ? 0 : dice.between(0, minLot - 1);
      case SEASONAL ->
          period ->
              cutAtZero(
                  mean * (1 + 0.75 * StrictMath.sin(2 * Math.PI * period / SEASON))
                      + noise.sample());
      case TREND -> period -> cutAtZero(mean * (0.25 + 1.5 * period / horizon) + noise.sample());
      case NEAR_LOT -> period -> minLot - dice.between(0, minLot / 10);
      case BULK -> period -> (long) (random.nextDouble() * 4 * minLot);
      case WORST_CASE -> period -> minLot - 1;
    };
  }

  /**
   * The library's own sampler takes time in proportion to the mean, so its probabilities are
   * tabulated to ten standard deviations. Past a mean of 10^9 the normal curve stands in.
   */
  private static IntToLongFunction poisson(RandomGenerator random, double mean) {
    double deviation = Math.sqrt(mean);
    if (mean > LARGEST_TABULATED_MEAN) {
      return period -> cutAtZero(mean + deviation * random.nextGaussian());
    }
    PoissonDistribution poisson = new PoissonDistribution(mean);
    int[] values =
        IntStream.rangeClosed(
                (int) cutAtZero(mean - 10 * deviation), (int) (mean + 10 * deviation) + 10)
            .toArray();
    EnumeratedIntegerDistribution table =
        new EnumeratedIntegerDistribution(
            random, values, Arrays.stream(values).mapToDouble(poisson::probability).toArray());
    return period -> table.sample();
  }

  private static long cutAtZero(double value) {
    return Math.max(0, Math.round(value));
  }
}
