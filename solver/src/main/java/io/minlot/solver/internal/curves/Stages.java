package io.minlot.solver.internal.curves;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.Plan;
import io.minlot.solver.Term;

/**
 * An instance as the curves see it. A <em>level</em> is the total made so far, and like a lot it is
 * counted in multiples.
 */
final class Stages {
  final Instance instance;
  final int horizon;
  final long multiple;
  final long leastLot;

  /** The lowest and highest level at which each period may end. */
  final long[] low;

  final long[] high;

  /** The stock with which each period would end if nothing were made. */
  private final long[] idleStock;

  /** The least level at which each period has its safety stock. */
  private final long[] need;

  /** No optimal plan has to go higher: its last lot could be cut or dropped. */
  private final long top;

  Stages(Instance instance) {
    this.instance = instance;
    horizon = instance.horizon();
    multiple = Math.max(1, instance.lotMultiple());
    leastLot = Math.max(1, levelFor(instance.minLot()));
    idleStock = new long[horizon];
    need = new long[horizon];
    long stock = instance.openingStock();
    long greatestNeed = 0;
    for (int period = 0; period < horizon; period++) {
      stock += instance.receipts(period) - instance.demand(period);
      idleStock[period] = stock;
      need[period] = levelFor(instance.safetyStock(period) - stock);
      greatestNeed = Math.max(greatestNeed, need[period]);
    }
    top = greatestNeed + leastLot - 1;
    low = new long[horizon];
    high = new long[horizon];
    bound();
  }

  /** From the end backwards: a level must leave the later periods a way to keep their rules. */
  private void bound() {
    int last = horizon - 1;
    long lowest = need[last];
    long highest =
        instance.closing() == Closing.EXACT ? levelWithin(last, instance.safetyStock(last)) : top;
    for (int period = last; period >= 0; period--) {
      low[period] = Math.max(0, allowsShortage() ? lowest : Math.max(lowest, need[period]));
      lowest = low[period] - greatestLot(period);
      if (instance.maxStock(period) != Term.NONE) {
        highest = Math.min(highest, levelWithin(period, instance.maxStock(period)));
      }
      high[period] = highest;
    }
  }

  private long levelFor(long quantity) {
    return multiple == 1 ? quantity : -Math.floorDiv(-quantity, multiple);
  }

  private long levelWithin(int period, long stock) {
    return Math.floorDiv(stock - idleStock[period], multiple);
  }

  boolean allowsShortage() {
    return instance.uses(Term.BACKLOG_COST);
  }

  long need(int period) {
    return need[period];
  }

  /** The least level at which a period owes no demand. */
  long levelOfNoStock(int period) {
    return levelFor(-idleStock[period]);
  }

  /** 0 if the period is closed. */
  long greatestLot(int period) {
    long capacity = instance.maxLot(period);
    long lot = Math.min(top, multiple == 1 ? capacity : capacity / multiple);
    return period < instance.leadTime() || lot < leastLot ? 0 : lot;
  }

  /** The unit cost of one multiple. */
  long rate(int period) {
    return instance.unitCost(period) * multiple;
  }

  /** The cost of ending a period at a level, for what it holds and what it is short. */
  long stockCost(int period, long level) {
    long stock = idleStock[period] + level * multiple;
    long holding = Math.multiplyExact(Math.max(0, stock), instance.holdingCost(period));
    return level >= need[period]
        ? holding
        : holding + (instance.safetyStock(period) - stock) * instance.backlogCost(period);
  }

  /** The rise of {@link #stockCost} from one level to the next, up to its next bend. */
  long stockSlope(int period, long level) {
    long holding = idleStock[period] + level * multiple >= 0 ? instance.holdingCost(period) : 0;
    return (level >= need[period] ? holding : holding - instance.backlogCost(period)) * multiple;
  }

  /**
   * The plan that passes through the given levels: that before the first period, then each
   * period's.
   */
  Plan plan(long[] levels) {
    Plan.Builder plan = Plan.builder(instance);
    long cost = 0;
    for (int period = 0; period < horizon; period++) {
      long lot = levels[period + 1] - levels[period];
      plan.produce(period, lot * multiple);
      long making = lot == 0 ? 0 : instance.setupCost(period) + lot * rate(period);
      cost = Math.addExact(cost, Math.addExact(making, stockCost(period, levels[period + 1])));
    }
    return plan.build(cost);
  }
}
