package io.minlot.solver;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Objects;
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
  private final long[] demand;

  /** One rate for all periods, or one for each. */
  private final long[] holdingCosts;

  private final long minLot;
  private final long setupCost;
  private final long openingStock;
  private final Closing closing;
  private final long totalDemand;
  private final long peakDemand;

  private Instance(Builder builder) {
    demand = builder.demand;
    minLot = builder.minLot;
    setupCost = builder.setupCost;
    openingStock = builder.openingStock;
    closing = builder.closing;
    InstanceLimits.check(demand, builder.holdingCosts, minLot, setupCost, openingStock);
    long[] rates = builder.holdingCosts;
    boolean constant = Arrays.stream(rates).allMatch(rate -> rate == rates[0]);
    holdingCosts = constant ? new long[] {rates[0]} : rates;
    long total = 0;
    long peak = 0;
    for (long quantity : demand) {
      total += quantity;
      peak = Math.max(peak, quantity);
    }
    totalDemand = total;
    peakDemand = peak;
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
    builder.holdingCosts = holdingCosts;
    return builder.minLot(minLot).setupCost(setupCost).openingStock(openingStock).closing(closing);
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
    return minLot;
  }

  /** {@return the cost of each lot, whatever its size} */
  public long setupCost() {
    return setupCost;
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
    return openingStock;
  }

  /** {@return what may be left after the last period} */
  public Closing closing() {
    return closing;
  }

  @Override
  @SuppressWarnings("exports") // Users need not have the nullness annotations to compile.
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && Arrays.equals(demand, that.demand)
        && Arrays.equals(holdingCosts, that.holdingCosts)
        && minLot == that.minLot
        && setupCost == that.setupCost
        && openingStock == that.openingStock
        && closing == that.closing;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        Arrays.hashCode(demand),
        Arrays.hashCode(holdingCosts),
        minLot,
        setupCost,
        openingStock,
        closing);
  }

  @Override
  public String toString() {
    return "Instance[demand="
        + Arrays.toString(demand)
        + ", minLot="
        + minLot
        + ", setupCost="
        + setupCost
        + ", holdingCost="
        + Arrays.toString(holdingCosts)
        + ", openingStock="
        + openingStock
        + ", closing="
        + closing
        + "]";
  }

  /** Collects the parts of an {@link Instance}. Only the demand is required. */
  public static final class Builder {
    private long[] demand = {};
    private long[] holdingCosts = {1};
    private long minLot;
    private long setupCost;
    private long openingStock;
    private Closing closing = Closing.EXACT;

    private Builder() {}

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
      this.minLot = minLot;
      return this;
    }

    /**
     * Sets the setup cost.
     *
     * @param setupCost the cost of each lot
     * @return this builder
     */
    public Builder setupCost(long setupCost) {
      this.setupCost = setupCost;
      return this;
    }

    /**
     * Sets the cost of a unit in stock at the end of a period.
     *
     * @param rates one rate for all periods, or one for each; copied
     * @return this builder
     */
    public Builder holdingCost(long... rates) {
      this.holdingCosts = rates.clone();
      return this;
    }

    /**
     * Sets the opening stock.
     *
     * @param openingStock the stock before the first period
     * @return this builder
     */
    public Builder openingStock(long openingStock) {
      this.openingStock = openingStock;
      return this;
    }

    /**
     * Sets the closing rule.
     *
     * @param closing what may be left after the last period
     * @return this builder
     */
    public Builder closing(Closing closing) {
      this.closing = requireNonNull(closing, "closing");
      return this;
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
