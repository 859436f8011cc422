package io.minlot.reference.internal.checkers;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.Plan;
import io.minlot.solver.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The totals that can have been made by each period, whatever they cost, as ranges of multiples.
 *
 * <p>Where there are many ranges it joins the highest, so it may miss a dead end but never invents
 * one.
 */
final class Reach {
  private static final int MOST_RANGES = 2000;

  private Reach() {}

  /**
   * The first period that no plan gets through.
   *
   * @param least the least stock with which it may end
   * @param most the most
   * @param below the highest stock under those with which it can end
   * @param above the lowest over them
   */
  record DeadEnd(int period, long least, long most, OptionalLong below, OptionalLong above) {}

  private record Range(long from, long to) {}

  static Optional<DeadEnd> deadEnd(Instance instance) {
    long multiple = Math.max(1, instance.lotMultiple());
    long leastLot = Math.max(1, (instance.minLot() + multiple - 1) / multiple);
    long[] idle = Plan.builder(instance).build(0).inventory();
    // No period needs more, even after a whole lot.
    long enough =
        Arrays.stream(Plan.builder(instance).build(0).shortage()).max().orElseThrow() / multiple
            + 1
            + leastLot;
    List<Range> ranges = List.of(new Range(0, 0));
    for (int period = 0; period < idle.length; period++) {
      long greatest =
          period < instance.leadTime() ? 0 : Math.min(enough, instance.maxLot(period) / multiple);
      List<Range> reached = greatest < leastLot ? ranges : withLot(ranges, leastLot, greatest);
      boolean last = period == idle.length - 1;
      long safety = instance.safetyStock(period);
      long least = instance.allowsShortage() && !last ? Math.min(0, idle[period]) : safety;
      long most =
          Math.min(
              instance.maxStock(period),
              last && instance.closing() == Closing.EXACT ? safety : Term.NONE);
      long stock = idle[period];
      long low = -Math.floorDiv(stock - least, multiple);
      long high =
          most == Term.NONE ? enough : Math.min(enough, Math.floorDiv(most - stock, multiple));
      ranges = within(reached, low, high);
      if (ranges.isEmpty()) {
        return Optional.of(
            new DeadEnd(
                period,
                least,
                most,
                within(reached, 0, low - 1).stream()
                    .mapToLong(range -> stock + range.to * multiple)
                    .max(),
                within(reached, Math.max(low, high + 1), Long.MAX_VALUE).stream()
                    .mapToLong(range -> stock + range.from * multiple)
                    .min()));
      }
    }
    return Optional.empty();
  }

  private static List<Range> withLot(List<Range> ranges, long least, long greatest) {
    List<Range> all = new ArrayList<>(ranges);
    ranges.forEach(range -> all.add(new Range(range.from + least, range.to + greatest)));
    all.sort(Comparator.comparingLong(Range::from));
    List<Range> joined = new ArrayList<>(all.subList(0, 1));
    for (Range range : all) {
      Range top = joined.get(joined.size() - 1);
      if (range.from <= top.to + 1 || joined.size() == MOST_RANGES) {
        joined.set(joined.size() - 1, new Range(top.from, Math.max(top.to, range.to)));
      } else {
        joined.add(range);
      }
    }
    return joined;
  }

  private static List<Range> within(List<Range> ranges, long low, long high) {
    return ranges.stream()
        .map(range -> new Range(Math.max(low, range.from), Math.min(high, range.to)))
        .filter(range -> range.from <= range.to)
        .toList();
  }
}
