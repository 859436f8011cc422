package io.minlot.solver.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;

/**
 * How the best plan reaches each point, from which the whole plan is rebuilt.
 *
 * <p>A plan is a series of blocks. A block starts at a point, makes some minimum lots and ends with
 * one lot of any size, so its start and the level before its last lot describe it. A point is named
 * by the number of periods that it covers. Twelve bytes a period.
 */
final class Trail {
  private final NetDemand net;
  private final int[] origins;
  private final long[] lastLotFrom;

  Trail(NetDemand net) {
    this.net = net;
    origins = new int[net.instance.horizon() + 1];
    lastLotFrom = new long[origins.length];
  }

  /**
   * Notes that the block ending at {@code point} starts at {@code origin}, with its last lot on top
   * of {@code level}.
   */
  void reach(int point, int origin, long level) {
    origins[point] = origin;
    lastLotFrom[point] = level;
  }

  /** The plan whose last block, noted for the horizon, ends at {@code finalLevel}. */
  Outcome outcome(long finalLevel, long cost) {
    Instance instance = net.instance;
    Plan.Builder plan = Plan.builder(instance);
    long level = finalLevel;
    long demandSoFar = net.total;
    for (int end = instance.horizon(); end > net.firstShort; end = origins[end]) {
      long below = lastLotFrom[end];
      for (int period = end - 1; period >= origins[end]; period--) {
        demandSoFar -= instance.demand(period);
        // Going backwards, a lot is due where the periods before need nothing above its base.
        long floor = Math.max(0, demandSoFar);
        long before = level;
        while (below >= floor) {
          level = below;
          below -= net.minLot;
        }
        plan.produce(period, before - level);
      }
    }
    return new Outcome.Solved(plan.build(net.openingCost + cost));
  }
}
