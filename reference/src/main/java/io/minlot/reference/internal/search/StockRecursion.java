package io.minlot.reference.internal.search;

import io.minlot.reference.internal.Reference;
import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import java.util.Arrays;
import java.util.Optional;

/**
 * {@code stock-dp}: the cheapest way to end each period with each possible stock.
 *
 * <p>A stock is reached with no lot, or with a lot from the cheapest earlier stock that is low
 * enough, which a running minimum tracks. Long horizons, small numbers: time and memory are both
 * periods times stock levels.
 */
public final class StockRecursion extends Reference {
  private static final long MAX_STATES = 40_000_000;
  private static final long UNREACHED = Long.MAX_VALUE;

  @Override
  public String name() {
    return "stock-dp";
  }

  @Override
  public Optional<String> whyUnsupported(Instance instance) {
    if (states(instance) > MAX_STATES) {
      return Optional.of("it takes at most 40 million pairs of a period and a stock level");
    }
    double dearest = 0;
    for (int period = 0; period < instance.horizon(); period++) {
      dearest +=
          (double) instance.holdingCost(period) * highestStock(instance) + instance.setupCost();
    }
    return dearest > 0x1p62
        ? Optional.of("the cost of its highest stock levels could overflow")
        : Optional.empty();
  }

  @Override
  public double effort(Instance instance) {
    return 3 * states(instance);
  }

  private static double states(Instance instance) {
    return (instance.horizon() + 4.0) * (highestStock(instance) + 1);
  }

  /** With more stock than this, part of some lot could be made later, or not at all, at no loss. */
  private static long highestStock(Instance instance) {
    long minLot = Math.max(1, instance.minLot());
    return instance.openingStock()
        + minLot
        + (instance.setupCost() == 0 ? minLot : instance.totalDemand());
  }

  @Override
  protected Outcome solveSupported(Instance instance) {
    int levels = (int) highestStock(instance) + 1;
    int[][] stockBefore = new int[instance.horizon()][levels];
    long[] costs = new long[levels];
    long[] next = new long[levels];
    Arrays.fill(costs, UNREACHED);
    costs[(int) instance.openingStock()] = 0;
    for (int period = 0; period < instance.horizon(); period++) {
      step(instance, period, costs, next, stockBefore[period]);
      System.arraycopy(next, 0, costs, 0, levels);
    }
    int stock = 0;
    for (int level = 1; instance.closing() == Closing.FREE && level < levels; level++) {
      if (costs[level] < costs[stock]) {
        stock = level;
      }
    }
    long cost = costs[stock];
    if (cost == UNREACHED) {
      return new Outcome.Infeasible();
    }
    Plan.Builder plan = Plan.builder(instance);
    for (int period = instance.horizon() - 1; period >= 0; period--) {
      int before = stockBefore[period][stock];
      plan.produce(period, instance.demand(period) + stock - before);
      stock = before;
    }
    return new Outcome.Solved(plan.build(cost));
  }

  private static void step(
      Instance instance, int period, long[] costs, long[] next, int[] stockBefore) {
    long minLot = Math.max(1, instance.minLot());
    int scanned = 0;
    int cheapest = 0;
    long cheapestCost = UNREACHED;
    for (int stock = 0; stock < costs.length; stock++) {
      long needed = stock + instance.demand(period);
      for (; scanned < costs.length && scanned <= needed - minLot; scanned++) {
        if (costs[scanned] < cheapestCost) {
          cheapest = scanned;
          cheapestCost = costs[scanned];
        }
      }
      long withLot = cheapestCost == UNREACHED ? UNREACHED : cheapestCost + instance.setupCost();
      long withoutLot = needed < costs.length ? costs[(int) needed] : UNREACHED;
      long cost = Math.min(withLot, withoutLot);
      stockBefore[stock] = withoutLot < withLot ? (int) needed : cheapest;
      next[stock] = cost == UNREACHED ? UNREACHED : cost + stock * instance.holdingCost(period);
    }
  }
}
