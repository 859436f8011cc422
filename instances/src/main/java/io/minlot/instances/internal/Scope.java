package io.minlot.instances.internal;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What generated instances may look like.
 *
 * @param fixed the parts of the model that all instances share; the others vary
 */
public record Scope(
    int maxHorizon, long minDemand, long maxDemand, long maxMinLot, Map<Part, Long> fixed)
    implements Serializable {
  public static final int DEFAULT_MAX_HORIZON = 300;
  public static final long NO_LIMIT = 1L << 60;
  public static final Scope WIDEST =
      new Scope(DEFAULT_MAX_HORIZON, 0, NO_LIMIT, NO_LIMIT, Terms.NONE);

  /** A part of the model. Closing is 1 for free and 0 for exact. */
  public enum Part {
    MIN_LOT,
    SETUP_COST,
    HOLDING_COST,
    OPENING_STOCK,
    CLOSING
  }

  public Scope {
    if (minDemand > maxDemand) {
      throw new BadInputException(
          "--min-demand is "
              + minDemand
              + ", above --max-demand, "
              + maxDemand
              + ". Lower the one or raise the other.");
    }
    fixed = new TreeMap<>(fixed);
  }

  public Scope(int maxHorizon, long minDemand, long maxDemand, long maxMinLot, Terms fixed) {
    this(maxHorizon, minDemand, maxDemand, maxMinLot, parts(fixed));
  }

  private static Map<Part, Long> parts(Terms terms) {
    if (terms.holdingCosts().size() > 1) {
      throw new BadInputException(
          "--holding-cost lists a rate a period, but generated instances differ in length. Give one"
              + " rate.");
    }
    Map<Part, Long> parts = new EnumMap<>(Part.class);
    terms.minLot().ifPresent(value -> parts.put(Part.MIN_LOT, whole("--min-lot", value)));
    terms.setupCost().ifPresent(value -> parts.put(Part.SETUP_COST, whole("--setup-cost", value)));
    terms
        .holdingCosts()
        .forEach(value -> parts.put(Part.HOLDING_COST, whole("--holding-cost", value)));
    terms
        .openingStock()
        .ifPresent(value -> parts.put(Part.OPENING_STOCK, whole("--opening-stock", value)));
    terms.closing().ifPresent(value -> parts.put(Part.CLOSING, value == Closing.FREE ? 1L : 0L));
    return parts;
  }

  /**
   * Fixes, as the paper has them, the parts that are not fixed already. The minimum lot may vary.
   */
  public Scope inPapersModel() {
    Map<Part, Long> parts =
        new EnumMap<>(
            Map.of(
                Part.SETUP_COST,
                0L,
                Part.HOLDING_COST,
                1L,
                Part.OPENING_STOCK,
                0L,
                Part.CLOSING,
                0L));
    parts.putAll(fixed);
    return new Scope(maxHorizon, minDemand, maxDemand, maxMinLot, parts);
  }

  /** Whether an instance that was derived from another still lies within this scope. */
  public boolean admits(Instance instance) {
    return Arrays.stream(instance.demand())
            .allMatch(demand -> demand >= minDemand && demand <= maxDemand)
        && (instance.minLot() <= maxMinLot || fixedMinLot().isPresent())
        && (fixed.isEmpty() || narrow(instance.toBuilder()).build().equals(instance));
  }

  Optional<Long> fixedMinLot() {
    return Optional.ofNullable(fixed.get(Part.MIN_LOT));
  }

  /** Overrides the parts of the model that are fixed. */
  Instance.Builder narrow(Instance.Builder instance) {
    fixed.forEach(
        (part, value) -> {
          switch (part) {
            case MIN_LOT -> instance.minLot(value);
            case SETUP_COST -> instance.setupCost(value);
            case HOLDING_COST -> instance.holdingCost(value);
            case OPENING_STOCK -> instance.openingStock(value);
            case CLOSING -> instance.closing(value == 1 ? Closing.FREE : Closing.EXACT);
          }
        });
    return instance;
  }

  private static long whole(String option, BigDecimal value) {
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
