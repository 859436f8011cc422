package io.minlot.crosscheck.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Solver;
import io.minlot.solver.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Solvers of the full model, each with one fault in one of its further terms. */
final class TermZoo {
  private TermZoo() {}

  static List<Solver> all() {
    return List.of(
        changing("capacity-exclusive", Term.MAX_LOT, (i, t) -> Math.max(0, i.maxLot(t) - 1)),
        changing(
            "closed-means-unlimited",
            Term.MAX_LOT,
            (i, t) -> i.maxLot(t) == 0 ? Term.NONE : i.maxLot(t)),
        changing("first-capacity-for-all", Term.MAX_LOT, (i, t) -> i.maxLot(0)),
        changing(
            "multiple-of-two-is-none",
            Term.LOT_MULTIPLE,
            (i, t) -> i.lotMultiple() == 2 ? 0 : i.lotMultiple()),
        misreading(
            "minimum-rounded-down",
            Term.LOT_MULTIPLE,
            i -> i.toBuilder().minLot(i.minLot() - i.minLot() % i.lotMultiple())),
        changing("lead-time-short", Term.LEAD_TIME, (i, t) -> i.leadTime() - 1),
        changing("lead-time-long", Term.LEAD_TIME, (i, t) -> i.leadTime() + 1),
        changing("receipts-late", Term.RECEIPTS, (i, t) -> t == 0 ? 0 : i.receipts(t - 1)),
        misreading(
            "receipts-cut-to-demand",
            Term.RECEIPTS,
            i ->
                i.toBuilder().receipts(each(i, (same, t) -> Math.min(i.receipts(t), i.demand(t))))),
        changing(
            "no-last-safety-stock",
            Term.SAFETY_STOCK,
            (i, t) -> t == i.horizon() - 1 ? 0 : i.safetyStock(t)),
        changing(
            "safety-stock-never-falls",
            Term.SAFETY_STOCK,
            (i, t) -> Math.max(i.safetyStock(0), i.safetyStock(t))),
        changing("store-exclusive", Term.MAX_STOCK, (i, t) -> Math.max(0, i.maxStock(t) - 1)),
        changing(
            "no-last-store",
            Term.MAX_STOCK,
            (i, t) -> t == i.horizon() - 1 ? Term.NONE : i.maxStock(t)),
        changing("unit-cost-is-sunk", Term.UNIT_COST, (i, t) -> 0),
        changing("first-unit-cost-for-all", Term.UNIT_COST, (i, t) -> i.unitCost(0)),
        changing("first-setup-for-all", Term.SETUP_COST, (i, t) -> i.setupCost(0)),
        changing(
            "free-backlog-is-none",
            Term.BACKLOG_COST,
            (i, t) ->
                i.varies(Term.BACKLOG_COST) || i.backlogCost(0) > 0 ? i.backlogCost(t) : Term.NONE),
        changing(
            "backlog-rate-late",
            Term.BACKLOG_COST,
            (i, t) -> i.backlogCost(Math.min(t + 1, i.horizon() - 1))));
  }

  private static long[] each(Instance instance, BiFunction<Instance, Integer, Number> value) {
    return IntStream.range(0, instance.horizon())
        .mapToLong(period -> value.apply(instance, period).longValue())
        .map(read -> read == Term.NONE - 1 ? Term.NONE : read)
        .toArray();
  }

  private static Solver changing(
      String name, Term term, BiFunction<Instance, Integer, Number> value) {
    return misreading(
        name,
        term,
        instance ->
            instance.toBuilder()
                .set(
                    term,
                    Arrays.copyOf(each(instance, value), term.mayVary() ? instance.horizon() : 1)));
  }

  private static Solver misreading(
      String name, Term term, Function<Instance, Instance.Builder> read) {
    return Campaigns.solver(
        name,
        Solver.Role.EXACT,
        Model.FULL,
        Zoo.misreading(
                name, instance -> instance.uses(term) ? read.apply(instance) : instance.toBuilder())
            ::solve);
  }
}
