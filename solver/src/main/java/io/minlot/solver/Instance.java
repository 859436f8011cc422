package io.minlot.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One item's demand over a horizon, with its minimum lot and costs. Immutable.
 *
 * <p>A plan makes, in each period, nothing or at least {@link #minLot()}, and never runs short. It
 * pays {@link #setupCost()} a lot, and {@link #holdingCost(int)} for each unit in stock at the end
 * of a period. Quantities and costs are whole numbers: scale decimals first.
 *
 * <p>An instance that could be built can be solved exactly: {@link Builder#build()} refuses numbers
 * that might overflow.
 */
public final class Instance {
  private static final Term[] TERMS = Term.values();
  private static final long[][] DEFAULTS =
      Arrays.stream(TERMS).map(term -> new long[] {term.defaultValue()}).toArray(long[][]::new);

  private final long[] demand;

  /** For each term, one value for all periods or one for each. Shared, and so never changed. */
  private final long[][] terms;

  /** Read once a period by the fast solvers, so kept a step nearer. */
  private final long[] holdingCosts;

  private final long totalDemand;
  private final long peakDemand;

  private Instance(Builder builder) {
    demand = builder.demand;
    InstanceLimits.check(demand, term -> builder.terms[slot(term)]);
    terms = new long[TERMS.length][];
    Arrays.setAll(terms, slot -> shortest(builder.terms[slot]));
    holdingCosts = terms[slot(Term.HOLDING_COST)];
    long total = 0;
    long peak = 0;
    for (long quantity : demand) {
      total += quantity;
      peak = Math.max(peak, quantity);
    }
    totalDemand = total;
    peakDemand = peak;
  }

  @SuppressWarnings("EnumOrdinal") // An EnumMap an instance would cost more than a short solve.
  private static int slot(Term term) {
    return term.ordinal();
  }

  private static long[] shortest(long[] values) {
    for (long value : values) {
      if (value != values[0]) {
        return values;
      }
    }
    return values.length == 1 ? values : new long[] {values[0]};
  }

  /**
   * {@return a builder with no minimum, no setup cost, a holding cost of 1 and no stock at either
   * end}
   */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts from this instance} */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.demand = demand;
    builder.terms = terms.clone();
    return builder;
  }

  /**
   * {@return a term's value in one period}
   *
   * @param term any term
   * @param period counted from 0
   */
  public long value(Term term, int period) {
    long[] values = terms[slot(term)];
    return values[values.length == 1 ? 0 : period];
  }

  /**
   * {@return a copy of a term's values: one if it is the same in all periods, or else one for each}
   *
   * @param term any term
   */
  public long[] values(Term term) {
    return terms[slot(term)].clone();
  }

  /**
   * {@return whether a term differs between periods}
   *
   * @param term any term
   */
  public boolean varies(Term term) {
    return terms[slot(term)].length > 1;
  }

  /**
   * {@return whether a term differs from its default in any period}
   *
   * @param term any term
   */
  public boolean uses(Term term) {
    return varies(term) || value(term, 0) != term.defaultValue();
  }

  /** {@return the number of periods, at least 1} */
  public int horizon() {
    return demand.length;
  }

  /**
   * {@return the demand of one period}
   *
   * @param period counted from 0
   */
  public long demand(int period) {
    return demand[period];
  }

  /** {@return a copy of every period's demand} */
  public long[] demand() {
    return demand.clone();
  }

  /** {@return the demand of all periods together} */
  public long totalDemand() {
    return totalDemand;
  }

  /** {@return the largest demand of a single period} */
  public long peakDemand() {
    return peakDemand;
  }

  /** {@return the smallest lot allowed; 0 and 1 both mean that there is no minimum} */
  public long minLot() {
    return value(Term.MIN_LOT, 0);
  }

  /** {@return the cost of each lot, whatever its size} */
  public long setupCost() {
    return value(Term.SETUP_COST, 0);
  }

  /**
   * {@return the cost of a unit in stock at the end of a period}
   *
   * @param period counted from 0
   */
  public long holdingCost(int period) {
    return holdingCosts[holdingCosts.length == 1 ? 0 : period];
  }

  /** {@return whether all periods have the same holding cost} */
  public boolean hasConstantHoldingCost() {
    return holdingCosts.length == 1;
  }

  /** {@return the stock before the first period} */
  public long openingStock() {
    return value(Term.OPENING_STOCK, 0);
  }

  /** {@return what may be left after the last period} */
  public Closing closing() {
    return uses(Term.CLOSING) ? Closing.FREE : Closing.EXACT;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the nullness annotations to compile.
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && Arrays.equals(demand, that.demand)
        && Arrays.deepEquals(terms, that.terms);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(demand) + Arrays.deepHashCode(terms);
  }

  @Override
  public String toString() {
    return "Instance[demand="
        + Arrays.toString(demand)
        + ", minLot="
        + minLot()
        + ", setupCost="
        + setupCost()
        + ", holdingCost="
        + Arrays.toString(holdingCosts)
        + ", openingStock="
        + openingStock()
        + ", closing="
        + closing()
        + "]";
  }

  /** Collects the parts of an {@link Instance}. Only the demand is required. */
  public static final class Builder {
    private long[] demand = {};
    private long[][] terms = DEFAULTS.clone();

    private Builder() {}

    /**
     * Sets any term.
     *
     * @param term the term
     * @param values one for all periods, or one for each if the term {@link Term#mayVary}; copied
     * @return this builder
     */
    public Builder set(Term term, long... values) {
      terms[slot(term)] = values.clone();
      return this;
    }

    /**
     * Sets the demand, and with it the horizon.
     *
     * @param demand one quantity a period; copied
     * @return this builder
     */
    public Builder demand(long... demand) {
      this.demand = demand.clone();
      return this;
    }

    /**
     * Sets the minimum lot.
     *
     * @param minLot the smallest lot allowed, or 0 for none
     * @return this builder
     */
    public Builder minLot(long minLot) {
      return set(Term.MIN_LOT, minLot);
    }

    /**
     * Sets the setup cost.
     *
     * @param setupCost the cost of each lot
     * @return this builder
     */
    public Builder setupCost(long setupCost) {
      return set(Term.SETUP_COST, setupCost);
    }

    /**
     * Sets the cost of a unit in stock at the end of a period.
     *
     * @param rates one rate for all periods, or one for each; copied
     * @return this builder
     */
    public Builder holdingCost(long... rates) {
      return set(Term.HOLDING_COST, rates);
    }

    /**
     * Sets the opening stock.
     *
     * @param openingStock the stock before the first period
     * @return this builder
     */
    public Builder openingStock(long openingStock) {
      return set(Term.OPENING_STOCK, openingStock);
    }

    /**
     * Sets the closing rule.
     *
     * @param closing what may be left after the last period
     * @return this builder
     */
    public Builder closing(Closing closing) {
      return set(Term.CLOSING, requireNonNull(closing, "closing") == Closing.FREE ? 1 : 0);
    }

    /**
     * Builds the instance.
     *
     * <p>Let R be the opening stock plus three minimum lots. Both R + total demand and (R + peak
     * demand) × (all periods' holding costs) + (horizon + 1) × setup cost must be under
     * 2<sup>62</sup>.
     *
     * @return the instance
     * @throws IllegalArgumentException if there is no period, a number is negative, the holding
     *     costs do not match the horizon, or the numbers are too large to solve exactly
     */
    public Instance build() {
      return new Instance(this);
    }
  }
}
