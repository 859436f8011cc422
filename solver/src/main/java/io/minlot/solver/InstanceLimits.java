package io.minlot.solver;

import java.util.Arrays;
import java.util.function.Function;

/**
 * Refuses instances that make no sense or that could overflow, so that the solvers need no checks
 * in their loops.
 *
 * <p>Some plan for any prefix holds less than two minimum lots above the opening stock, and the
 * solvers never price a lot that reaches more than a further minimum lot and one period's demand
 * past such a plan. The limit leaves a spare bit, so that two costs can be added.
 */
final class InstanceLimits {
  private static final long LIMIT = 1L << 62;

  private InstanceLimits() {}

  static void check(long[] demand, Function<Term, long[]> terms) {
    if (demand.length == 0) {
      throw new IllegalArgumentException("there is no demand. Give at least one period.");
    }
    for (Term term : Term.values()) {
      checkShape(term, terms.apply(term), demand.length);
    }
    long totalDemand = sum("demand", demand);
    long[] holdingCosts = terms.apply(Term.HOLDING_COST);
    long totalRate = times(sum("", holdingCosts), demand.length / holdingCosts.length);
    long minLot = terms.apply(Term.MIN_LOT)[0];
    long setupCost = terms.apply(Term.SETUP_COST)[0];
    long openingStock = terms.apply(Term.OPENING_STOCK)[0];
    long reach = plus(capped(openingStock), times(Math.max(1, minLot), 3));
    long stock = plus(reach, capped(Arrays.stream(demand).max().orElseThrow()));
    long cost = plus(times(stock, totalRate), times(setupCost, demand.length + 1L));
    if (plus(reach, totalDemand) == LIMIT || cost == LIMIT) {
      throw new IllegalArgumentException(
          "the numbers are too large to solve exactly: quantities or costs could pass 2^62, about"
              + " 4.6e18. Use larger units or fewer decimal places.");
    }
  }

  private static void checkShape(Term term, long[] values, int horizon) {
    if (values.length != 1 && !(term.mayVary() && values.length == horizon)) {
      throw new IllegalArgumentException(
          "there are "
              + values.length
              + " "
              + term.words()
              + "s for "
              + horizon
              + " periods. Give one"
              + (term.mayVary() ? ", or one for each period." : "."));
    }
    if (term.kind() == Term.Kind.CHOICE && values[0] >= term.choices().size()) {
      throw new IllegalArgumentException(
          "the "
              + term.words()
              + " is "
              + values[0]
              + ". Give its place in "
              + term.choices()
              + ", from 0.");
    }
    if (values.length > 1 || values[0] < 0) {
      sum("the " + term.words(), values);
    }
  }

  private static long sum(String what, long[] values) {
    long sum = 0;
    for (int period = 0; period < values.length; period++) {
      if (values[period] < 0) {
        refuseNegative(
            values.length == 1 ? what : what + " in period " + (period + 1), values[period]);
      }
      sum = plus(sum, capped(values[period]));
    }
    return sum;
  }

  private static void refuseNegative(String what, long value) {
    if (value < 0) {
      throw new IllegalArgumentException(
          what + " is " + value + ", but it cannot be negative. Give 0 or more.");
    }
  }

  private static long capped(long value) {
    return Math.min(value, LIMIT);
  }

  private static long plus(long a, long b) {
    return Math.min(a, LIMIT - b) + b;
  }

  private static long times(long a, long b) {
    return b != 0 && a > LIMIT / b ? LIMIT : a * b;
  }
}
