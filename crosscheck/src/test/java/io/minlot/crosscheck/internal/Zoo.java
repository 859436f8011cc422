package io.minlot.crosscheck.internal;

import io.minlot.reference.internal.checkers.PlanChecker;
import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Solvers that are right nearly always, each with one fault of a kind that real ones have. */
final class Zoo {
  private Zoo() {}

  static List<Solver> all() {
    return List.of(
        misreading(
            "int-demand",
            i ->
                i.toBuilder()
                    .demand(map(i.demand(), d -> d >> 32 == 0 ? d & Integer.MAX_VALUE : d))),
        misreading(
            "double-demand", i -> i.toBuilder().demand(map(i.demand(), d -> (long) (double) d))),
        misreading(
            "last-rate-ignored",
            i ->
                i.hasConstantHoldingCost()
                    ? i.toBuilder()
                    : rates(i, t -> i.holdingCost(Math.min(t, i.horizon() - 2)))),
        misreading("zero-rate-is-one", i -> rates(i, t -> Math.max(1, i.holdingCost(t)))),
        misreading(
            "setup-of-one-is-none",
            i -> i.toBuilder().setupCost(i.setupCost() == 1 ? 0 : i.setupCost())),
        misreading(
            "closes-when-it-can",
            i ->
                i.toBuilder()
                    .closing(
                        net(i) >= i.minLot() && i.horizon() > 1 ? Closing.EXACT : i.closing())),
        misjudging("strict-feasibility", i -> net(i) == i.minLot() && i.horizon() > 3),
        misjudging("stock-above-demand", i -> net(i) == -1),
        misjudging(
            "single-period", i -> i.horizon() == 1 && i.setupCost() > 0 && i.openingStock() > 0),
        misjudging("total-on-a-multiple", i -> i.minLot() > 1000 && net(i) == 7 * i.minLot() - 1),
        rounding("float-comparisons", cost -> (double) (float) cost),
        rounding("double-comparisons", cost -> (double) cost),
        rounding("relative-gap", cost -> Math.floor(Math.log1p((double) cost) * 1e4)),
        altering("short-look-back", Zoo::splitLongLot),
        altering(
            "short-chains",
            (i, lots) -> mergeAfterRun(lots, 24, t -> i.minLot() > 1 && lots[t] == i.minLot())),
        altering("idle-gap", (i, lots) -> mergeAfterRun(lots, 5, t -> i.demand(t) == 0)),
        altering(
            "leading-zeros",
            (i, lots) ->
                i.horizon() > 3 && i.demand(0) + i.demand(1) + i.demand(2) == 0
                    ? move(lots, 3, 2, lots[3])
                    : lots),
        altering(
            "byte-period", (i, lots) -> lots.length > 256 ? move(lots, 256, 0, lots[256]) : lots),
        Campaigns.solver("int-cost", i -> reported(i, cost -> cost >> 32 == 0 ? (int) cost : cost)),
        Campaigns.solver(
            "trailing-zeros",
            i -> {
              if (i.horizon() > 9
                  && i.totalDemand() > 0
                  && Arrays.stream(i.demand(), i.horizon() - 9, i.horizon()).sum() == 0) {
                throw new ArrayIndexOutOfBoundsException(i.horizon());
              }
              return MinLot.solve(i);
            }));
  }

  private static long net(Instance instance) {
    return instance.totalDemand() - instance.openingStock();
  }

  private static long[] map(long[] values, LongUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }

  private static Instance.Builder rates(Instance instance, IntToLongFunction rate) {
    return instance.toBuilder()
        .holdingCost(IntStream.range(0, instance.horizon()).mapToLong(rate).toArray());
  }

  /** The plan at its true cost, so that only its lots can give it away. */
  private static Outcome priced(Instance instance, long[] lots) {
    return new Outcome.Solved(
        Plan.of(
            instance,
            lots,
            PlanChecker.check(instance, lots) instanceof PlanChecker.Valid valid
                ? valid.cost()
                : 0));
  }

  static Solver misreading(String name, Function<Instance, Instance.Builder> read) {
    return Campaigns.solver(
        name,
        instance -> {
          try {
            Outcome outcome = MinLot.solve(read.apply(instance).build());
            return outcome instanceof Outcome.Solved
                ? priced(instance, outcome.plan().production())
                : outcome;
          } catch (IllegalArgumentException tooLarge) {
            return MinLot.solve(instance);
          }
        });
  }

  private static Solver misjudging(String name, Predicate<Instance> givesUp) {
    return Campaigns.solver(
        name,
        instance -> givesUp.test(instance) ? new Outcome.Infeasible() : MinLot.solve(instance));
  }

  private static Solver altering(String name, BiFunction<Instance, long[], long[]> change) {
    return Campaigns.solver(
        name,
        instance ->
            MinLot.solve(instance) instanceof Outcome.Solved solved
                ? priced(instance, change.apply(instance, solved.plan().production()))
                : new Outcome.Infeasible());
  }

  private static Outcome reported(Instance instance, LongUnaryOperator cost) {
    return MinLot.solve(instance) instanceof Outcome.Solved solved
        ? new Outcome.Solved(
            Plan.of(instance, solved.plan().production(), cost.applyAsLong(solved.plan().cost())))
        : new Outcome.Infeasible();
  }

  private static long[] move(long[] lots, int from, int to, long amount) {
    lots[from] -= amount;
    lots[to] += amount;
    return lots;
  }

  /** No lot may cover more than 48 periods with demand. */
  private static long[] splitLongLot(Instance instance, long[] lots) {
    for (int period = 0, last = 0, covered = 0; period < lots.length; period++) {
      last = lots[period] > 0 ? period : last;
      covered = lots[period] > 0 ? 0 : covered + Long.signum(instance.demand(period));
      if (covered == 48 && lots[last] > 0) {
        return move(lots, last, period, instance.demand(period));
      }
    }
    return lots;
  }

  /** The lot after a run of so many periods is made with the one before it. */
  private static long[] mergeAfterRun(long[] lots, int length, IntPredicate inRun) {
    for (int period = 0, run = 0, last = -1; period < lots.length; period++) {
      if (run >= length && lots[period] > 0 && last >= 0) {
        return move(lots, period, last, lots[period]);
      }
      run = inRun.test(period) ? run + 1 : 0;
      last = lots[period] > 0 ? period : last;
    }
    return lots;
  }

  private static Solver rounding(String name, LongToDoubleFunction seen) {
    return choosing(name, Comparator.comparingDouble(seen::applyAsDouble));
  }

  /** Up to 7 periods, tries each set of production periods and keeps the first that looks best. */
  static Solver choosing(String name, Comparator<Long> costs) {
    return Campaigns.solver(
        name,
        instance ->
            instance.horizon() > 7
                ? MinLot.solve(instance)
                : IntStream.range(0, 1 << instance.horizon())
                    .mapToObj(set -> leastLots(instance, set))
                    .filter(lots -> PlanChecker.check(instance, lots) instanceof PlanChecker.Valid)
                    .map(lots -> priced(instance, lots))
                    .min(Comparator.comparing(outcome -> outcome.plan().cost(), costs))
                    .orElseGet(Outcome.Infeasible::new));
  }

  private static long[] leastLots(Instance instance, int set) {
    long[] lots = new long[instance.horizon()];
    long stock = instance.openingStock();
    for (int period = 0, last = 0; period < lots.length; period++) {
      if ((set >> period & 1) == 1) {
        last = period;
        lots[last] = Math.max(1, instance.minLot());
        stock += lots[last];
      }
      lots[last] += Math.max(0, instance.demand(period) - stock);
      stock = Math.max(0, stock - instance.demand(period));
    }
    return lots;
  }
}
