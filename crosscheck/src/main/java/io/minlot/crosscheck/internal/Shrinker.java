package io.minlot.crosscheck.internal;

import io.minlot.solver.Instance;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Makes an instance smaller for as long as it keeps a property.
 *
 * <p>Smaller means fewer periods, and then a lower sum of all its numbers. Single numbers are not
 * enough to shrink by: a fault usually rests on how demand relates to the minimum lot, so there are
 * also steps that move all quantities together. The result is a local minimum of all the steps.
 */
final class Shrinker {
  private static final int SMALL_LOTS = 16;

  private final Predicate<Instance> property;
  private final BooleanSupplier exhausted;
  private Draft current;

  private Shrinker(Instance start, Predicate<Instance> property, BooleanSupplier exhausted) {
    this.property = property;
    this.exhausted = exhausted;
    current = new Draft(start);
  }

  static Instance shrink(Instance start, Predicate<Instance> property, BooleanSupplier exhausted) {
    Shrinker shrinker = new Shrinker(start, property, exhausted);
    Draft before;
    do {
      before = shrinker.current;
      shrinker.dropPeriods();
      shrinker.dropOptions();
      shrinker.scaleTogether();
      shrinker.lowerEach();
    } while (shrinker.current.isSmallerThan(before));
    return shrinker.current.toInstance();
  }

  private void dropPeriods() {
    for (int length = Integer.highestOneBit(current.horizon()); length > 0; length /= 2) {
      for (int from = current.horizon() - length;
          from >= 0 && !exhausted.getAsBoolean();
          from -= length) {
        int start = from;
        int end = from + length;
        boolean dropped = end <= current.horizon() && attempt(draft -> draft.remove(start, end));
        // The periods' demand may matter where their number does not.
        if (!dropped && end < current.horizon()) {
          dropped = attempt(draft -> draft.foldInto(start, end, end));
        }
        if (!dropped && start > 0 && end <= current.horizon()) {
          dropped = attempt(draft -> draft.foldInto(start, end, start - 1));
        }
        // Or the fault needs a total that fewer periods reach only with larger numbers.
        if (!dropped && end <= current.horizon()) {
          attempt(
              draft -> {
                draft.remove(start, end);
                draft.doubleQuantities();
              });
        }
      }
    }
  }

  private void dropOptions() {
    attempt(draft -> draft.freeClosing = false);
    attempt(draft -> Arrays.fill(draft.rates, 1));
    attempt(Draft::netOffOpeningStock);
  }

  private void scaleTogether() {
    for (long small = 1; small <= SMALL_LOTS; small++) {
      long minLot = small;
      for (int parts = 0; parts <= 7; parts++) {
        int fractions = parts;
        attempt(draft -> draft.rescale(minLot, fractions));
      }
    }
    for (int parts = 0; parts <= 7; parts++) {
      int fractions = parts;
      lower(draft -> draft.minLot, (draft, minLot) -> draft.rescale(minLot, fractions));
    }
    for (long divisor : new long[] {1_000_000, 1000, 10, 3, 2}) {
      attempt(draft -> draft.divideQuantities(divisor));
      attempt(draft -> draft.divideCosts(divisor));
    }
  }

  private void lowerEach() {
    lower(draft -> draft.setupCost, (draft, value) -> draft.setupCost = value);
    lower(draft -> draft.openingStock, (draft, value) -> draft.openingStock = value);
    lower(draft -> draft.minLot, (draft, value) -> draft.minLot = value);
    lower(draft -> draft.rates[0], (draft, value) -> Arrays.fill(draft.rates, value));
    for (int index = 0; index < current.horizon() && !exhausted.getAsBoolean(); index++) {
      int period = index;
      attempt(draft -> draft.demand[period] %= Math.max(1, draft.minLot));
      lower(draft -> draft.demand[period], (draft, value) -> draft.demand[period] = value);
      attempt(draft -> draft.rates[period] = 1);
      lower(draft -> draft.rates[period], (draft, value) -> draft.rates[period] = value);
    }
  }

  /** Takes from a number all of it, then half as much each time, down to one. */
  private void lower(
      ToLongFunction<Draft> getter, java.util.function.ObjLongConsumer<Draft> setter) {
    for (long step = getter.applyAsLong(current); step > 0; step /= 2) {
      long lowered = getter.applyAsLong(current) - step;
      if (lowered >= 0) {
        attempt(draft -> setter.accept(draft, lowered));
      }
    }
  }

  private boolean attempt(Consumer<Draft> change) {
    if (exhausted.getAsBoolean()) {
      return false;
    }
    Draft draft = new Draft(current);
    change.accept(draft);
    boolean kept =
        draft.isSmallerThan(current) && draft.isValid() && property.test(draft.toInstance());
    if (kept) {
      current = draft;
    }
    return kept;
  }
}
