package io.minlot.crosscheck.internal;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An instance's numbers, open to change. A change may leave them invalid. */
final class Draft {
  long[] demand;
  long[] rates;
  long minLot;
  long setupCost;
  long openingStock;
  boolean freeClosing;

  Draft(Instance instance) {
    demand = instance.demand();
    rates = IntStream.range(0, demand.length).mapToLong(instance::holdingCost).toArray();
    minLot = instance.minLot();
    setupCost = instance.setupCost();
    openingStock = instance.openingStock();
    freeClosing = instance.closing() == Closing.FREE;
  }

  Draft(Draft other) {
    this(other.toInstance());
  }

  Instance toInstance() {
    return Instance.builder()
        .demand(demand)
        .holdingCost(rates)
        .minLot(minLot)
        .setupCost(setupCost)
        .openingStock(openingStock)
        .closing(freeClosing ? Closing.FREE : Closing.EXACT)
        .build();
  }

  boolean isValid() {
    try {
      return toInstance().horizon() > 0;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  int horizon() {
    return demand.length;
  }

  boolean isSmallerThan(Draft other) {
    return horizon() != other.horizon()
        ? horizon() < other.horizon()
        : Long.compareUnsigned(weight(), other.weight()) < 0;
  }

  /** How far the numbers lie from their defaults. Each of the five sums is under 2^62. */
  private long weight() {
    return Arrays.stream(demand).sum()
        + minLot
        + openingStock
        + setupCost
        + Arrays.stream(rates).map(rate -> Math.abs(rate - 1)).sum()
        + (freeClosing ? 1 : 0);
  }

  void remove(int from, int to) {
    demand = without(demand, from, to);
    rates = without(rates, from, to);
  }

  /** Removes periods, and adds their demand to a neighbour. */
  void foldInto(int from, int to, int neighbour) {
    demand[neighbour] += Arrays.stream(demand, from, to).sum();
    remove(from, to);
  }

  void netOffOpeningStock() {
    for (int period = 0; period < horizon(); period++) {
      long used = Math.min(openingStock, demand[period]);
      demand[period] -= used;
      openingStock -= used;
    }
  }

  /**
   * Moves to another minimum lot, and the quantities with it. With no {@code parts} they keep their
   * proportions. Otherwise each keeps its nearest fraction of the lot and its distance from that.
   */
  void rescale(long newMinLot, int parts) {
    long old = minLot;
    if (old > 0) {
      mapQuantities(
          quantity -> {
            double lots = (double) quantity / (double) old;
            if (parts == 0) {
              return Math.round(lots * (double) newMinLot);
            }
            long fractions = Math.round(lots * parts);
            return Math.max(
                0, quantity - fractions * (old / parts) + fractions * (newMinLot / parts));
          });
      minLot = newMinLot;
    }
  }

  void doubleQuantities() {
    mapQuantities(quantity -> 2 * quantity);
    minLot *= 2;
  }

  void divideQuantities(long divisor) {
    mapQuantities(quantity -> quantity / divisor);
    minLot /= divisor;
  }

  void divideCosts(long divisor) {
    Arrays.setAll(rates, period -> (rates[period] + divisor - 1) / divisor);
    setupCost /= divisor;
  }

  /** The setup cost is weighed against stock, so it scales as a quantity does. */
  private void mapQuantities(LongUnaryOperator change) {
    Arrays.setAll(demand, period -> change.applyAsLong(demand[period]));
    openingStock = change.applyAsLong(openingStock);
    setupCost = change.applyAsLong(setupCost);
  }

  private static long[] without(long[] values, int from, int to) {
    return LongStream.concat(
            Arrays.stream(values, 0, from), Arrays.stream(values, to, values.length))
        .toArray();
  }
}
