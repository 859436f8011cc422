package io.minlot.instances.internal;

import io.minlot.solver.Model;
import io.minlot.solver.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Draws the terms of one random instance.
 *
 * <p>Limits drawn blindly would seldom bind or else leave no plan. So a plan is made up first, and
 * the limits are laid on its edges: just at a lot or a stock, a little above, now and then under.
 * Released seeds depend on the order of the classic draws.
 */
final class TermDraws {
  private final Dice dice;
  private final Sketch sketch;
  private final long[] demand;
  private final long unit;
  private long highestRate = 1;

  TermDraws(Dice dice, Sketch sketch) {
    this.dice = dice;
    this.sketch = sketch;
    demand = sketch.demand;
    unit = sketch.unit;
  }

  void draw() {
    // With neither a minimum nor a setup cost, the best plan is the demand itself.
    boolean needsSetup = !sketch.scope.model().has(Term.MIN_LOT);
    if (dice.percent(55) || needsSetup) {
      holdingCosts();
      if (dice.percent(55) || needsSetup) {
        sketch.set(Term.SETUP_COST, setupCost());
      }
      if (dice.percent(45)) {
        openingStock();
      }
      if (dice.percent(50)) {
        sketch.set(Term.CLOSING, 1);
      }
    }
    if (!Model.CLASSIC.includes(sketch.scope.model())) {
      long further =
          Arrays.stream(Term.values())
              .filter(term -> sketch.scope.draws(term) && !Model.CLASSIC.has(term))
              .count();
      int chance = further > 2 ? (int) dice.oneOf(15, 30, 30, 70) : 85;
      furtherCosts(chance);
      supply(chance);
      limits(chance, madeUpLots());
    }
  }

  private void holdingCosts() {
    if (dice.percent(45)) {
      return;
    }
    highestRate =
        dice.oneOf(
            1,
            3,
            3,
            10,
            10,
            1000,
            dice.anyMagnitude(Math.min(sketch.scope.maxDemand() + 1, 1_000_000_000_000L)));
    if (dice.percent(35)) {
      sketch.set(Term.HOLDING_COST, dice.between(0, highestRate));
    } else {
      int free = (int) dice.oneOf(0, 20, 70);
      sketch.setEach(
          Term.HOLDING_COST, period -> dice.percent(free) ? 0 : dice.between(1, highestRate));
    }
  }

  /** From too little to matter, up to enough for one lot to cover the horizon. */
  private long setupCost() {
    long periods = dice.oneOf(1, 4, 20, (long) demand.length * demand.length);
    long most = (long) Math.min(0x1p56, (double) unit * highestRate * periods);
    return dice.oneOf(
        dice.between(1, 3),
        dice.between(1, most),
        dice.between(1, most),
        unit * dice.between(1, 4));
  }

  private void openingStock() {
    long total = (long) Math.min(0x1p60, Arrays.stream(demand).asDoubleStream().sum());
    long prefix = Arrays.stream(demand, 0, 1 + dice.below(demand.length)).sum();
    long near =
        dice.oneOf(
            prefix,
            prefix,
            total,
            total - unit,
            total + unit,
            dice.between(0, unit),
            dice.between(0, total));
    sketch.set(Term.OPENING_STOCK, Math.max(0, near + dice.oneOf(-1, 0, 0, 1)));
  }

  private void furtherCosts(int chance) {
    if (dice.percent(chance) && sketch.scope.model().varies(Term.SETUP_COST)) {
      long usual = setupCost();
      sketch.setEach(
          Term.SETUP_COST,
          period -> dice.oneOf(0, usual, dice.between(0, 2 * usual), dice.between(0, 2 * usual)));
    }
    // Rates above the holding cost make it pay to produce early, or late.
    for (Term rate : List.of(Term.UNIT_COST, Term.BACKLOG_COST)) {
      if (dice.percent(chance)) {
        long most = highestRate * dice.oneOf(1, 3, 10);
        oneOrEach(rate, () -> dice.percent(10) ? 0 : dice.between(1, most));
      }
    }
  }

  private void supply(int chance) {
    if (dice.percent(chance)) {
      sketch.set(
          Term.LOT_MULTIPLE,
          Math.max(
              1,
              dice.oneOf(
                  2,
                  unit,
                  unit - 1,
                  unit + 1,
                  unit / 2,
                  unit / 2 + 1,
                  dice.between(1, unit),
                  dice.anyMagnitude(unit))));
    }
    if (dice.percent(chance)) {
      oneOrEach(
          Term.SAFETY_STOCK,
          () -> dice.oneOf(0, 1, unit, dice.between(1, unit), dice.between(1, 2 * unit)));
    }
    if (dice.percent(chance)) {
      int often = (int) dice.oneOf(15, 50);
      if (dice.percent(20) || !sketch.scope.model().varies(Term.RECEIPTS)) {
        sketch.set(Term.RECEIPTS, dice.between(1, unit / 3));
      } else {
        sketch.setEach(
            Term.RECEIPTS,
            period ->
                dice.percent(often)
                    ? dice.oneOf(demand[period], demand[period] + 1, dice.between(1, unit))
                    : 0);
      }
    }
    if (dice.percent(chance)) {
      sketch.set(Term.LEAD_TIME, dice.oneOf(1, 1, 2, dice.between(1, demand.length + 1L)));
    }
    long needed = 0;
    long net = 0;
    for (int period = 0;
        period < Math.min(demand.length, sketch.get(Term.LEAD_TIME, 0));
        period++) {
      net += demand[period] - sketch.get(Term.RECEIPTS, period);
      needed = Math.max(needed, net + sketch.get(Term.SAFETY_STOCK, period));
    }
    if (needed > 0 && dice.percent(85)) {
      sketch.set(Term.OPENING_STOCK, needed + dice.oneOf(-1, 0, 0, 0, 0, 1, dice.between(0, unit)));
    }
  }

  private void oneOrEach(Term term, LongSupplier value) {
    if (dice.percent(50)) {
      sketch.set(term, value.getAsLong());
    } else {
      sketch.setEach(term, period -> value.getAsLong());
    }
  }

  /**
   * Lots that come when stock runs short, or early. The last demand mostly takes what they leave.
   */
  private long[] madeUpLots() {
    long multiple = Math.max(1, sketch.get(Term.LOT_MULTIPLE, 0));
    int early = (int) dice.oneOf(0, 20, 60);
    long[] lots = new long[demand.length];
    long stock = sketch.get(Term.OPENING_STOCK, 0);
    int last = demand.length - 1;
    for (int period = 0; period <= last; period++) {
      stock += sketch.get(Term.RECEIPTS, period) - demand[period];
      long shortfall = sketch.get(Term.SAFETY_STOCK, period) - stock;
      boolean wanted =
          shortfall > 0 || (shortfall > -2 * unit && period < last && dice.percent(early));
      if (wanted && period >= sketch.get(Term.LEAD_TIME, 0)) {
        long lot =
            Math.max(
                Math.max(1, sketch.get(Term.MIN_LOT, 0)),
                shortfall + (dice.percent(early) ? dice.between(0, unit) : 0));
        lots[period] = (lot + multiple - 1) / multiple * multiple;
        stock += lots[period];
      }
    }
    long surplus = stock - sketch.get(Term.SAFETY_STOCK, last);
    if (sketch.get(Term.CLOSING, 0) == 0 && surplus > 0 && dice.percent(88)) {
      if (surplus <= sketch.scope.maxDemand() - demand[last]
          && (surplus < 3 * unit || dice.percent(20))) {
        demand[last] += surplus;
      } else {
        sketch.set(Term.CLOSING, 1);
      }
    }
    return lots;
  }

  private void limits(int chance, long[] lots) {
    long minLot = sketch.get(Term.MIN_LOT, 0);
    if (dice.percent(chance + 10)) {
      long largest = Arrays.stream(lots).max().orElseThrow();
      if (dice.percent(45) || !sketch.scope.model().varies(Term.MAX_LOT)) {
        sketch.set(
            Term.MAX_LOT,
            dice.percent(15) ? dice.oneOf(minLot, dice.between(minLot, largest)) : around(largest));
      } else {
        int closed = (int) dice.oneOf(10, 40, 80);
        sketch.setEach(
            Term.MAX_LOT,
            period ->
                lots[period] > 0
                    ? around(lots[period])
                    : dice.percent(closed)
                        ? dice.oneOf(0, 0, Math.max(0, minLot - 1))
                        : dice.oneOf(minLot, dice.between(minLot, 2 * unit), Term.NONE));
      }
    }
    if (dice.percent(chance)) {
      long[] stocks = new long[demand.length];
      long stock = sketch.get(Term.OPENING_STOCK, 0);
      for (int period = 0; period < demand.length; period++) {
        stock += lots[period] + sketch.get(Term.RECEIPTS, period) - demand[period];
        stocks[period] = Math.max(0, stock);
      }
      if (dice.percent(50) || !sketch.scope.model().varies(Term.MAX_STOCK)) {
        sketch.set(Term.MAX_STOCK, around(Arrays.stream(stocks).max().orElseThrow()));
      } else {
        sketch.setEach(
            Term.MAX_STOCK, period -> dice.percent(30) ? Term.NONE : around(stocks[period]));
      }
    }
  }

  /**
   * A limit for a quantity of the made-up plan. About one instance in eight has one that is too
   * low.
   */
  private long around(long quantity) {
    return dice.below(8 * demand.length) == 0
        ? Math.max(0, quantity - 1)
        : quantity + dice.oneOf(0, 0, 1, dice.between(0, unit));
  }
}
