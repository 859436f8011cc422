package io.minlot.instances.internal;

import io.minlot.solver.Instance;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * What generated instances may look like.
 *
 * @param fixed the parts of the model that all instances share; the others vary
 */
public record Scope(int maxHorizon, long minDemand, long maxDemand, long maxMinLot, Terms fixed) {
  public static final int DEFAULT_MAX_HORIZON = 300;
  public static final long NO_LIMIT = 1L << 60;
  public static final Scope WIDEST =
      new Scope(DEFAULT_MAX_HORIZON, 0, NO_LIMIT, NO_LIMIT, Terms.NONE);

  public Scope {
    if (minDemand > maxDemand) {
      throw new BadInputException(
          "--min-demand is "
              + minDemand
              + ", above --max-demand, "
              + maxDemand
              + ". Lower the one or raise the other.");
    }
    if (fixed.holdingCosts().size() > 1) {
      throw new BadInputException(
          "--holding-cost lists a rate a period, but generated instances differ in length. Give one"
              + " rate.");
    }
  }

  /** Whether an instance that was made smaller still lies within this scope. */
  public boolean admits(Instance instance) {
    return Arrays.stream(instance.demand())
            .allMatch(demand -> demand >= minDemand && demand <= maxDemand)
        && narrow(instance.toBuilder()).build().equals(instance);
  }

  /** Overrides the parts of the model that are fixed. */
  Instance.Builder narrow(Instance.Builder instance) {
    fixed.minLot().ifPresent(value -> instance.minLot(whole("--min-lot", value)));
    fixed.setupCost().ifPresent(value -> instance.setupCost(whole("--setup-cost", value)));
    fixed.openingStock().ifPresent(value -> instance.openingStock(whole("--opening-stock", value)));
    fixed.holdingCosts().forEach(value -> instance.holdingCost(whole("--holding-cost", value)));
    fixed.closing().ifPresent(instance::closing);
    return instance;
  }

  static long whole(String option, BigDecimal value) {
    try {
      return value.longValueExact();
    } catch (ArithmeticException notWhole) {
      throw new BadInputException(
          option
              + " is "
              + value.toPlainString()
              + ", but generated instances have whole numbers under 2^62. Give such a number, or"
              + " name your own demand with --input.");
    }
  }
}
