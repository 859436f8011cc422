package io.minlot.planning.internal.plans;

import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reference.internal.checkers.Feasibility;
import io.minlot.reference.internal.checkers.PlanChecker;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * An item with a solver's answer, which has been through the plan checker.
 *
 * @param reason why there is no plan, or nothing
 */
public record Solution(Item item, State state, Optional<Plan> plan, String reason) {
  /** An item's status in the output. */
  public enum State {
    OPTIMAL,
    /** The plan keeps the rules, but its solver does not prove it the cheapest. */
    FEASIBLE,
    INFEASIBLE,
    INVALID,
    UNSUPPORTED,
    UNDECIDED;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Solution of(Item item, Solver solver, Outcome outcome) {
    if (outcome instanceof Outcome.Solved solved) {
      Plan plan = solved.plan();
      if (!PlanChecker.check(item.instance(), plan.production())
          .equals(new PlanChecker.Valid(plan.cost()))) {
        return without(
            item,
            State.INVALID,
            solver.name() + " gave one that fails the plan checker. Use --solver auto.");
      }
      boolean exact = solver.role() != Solver.Role.HEURISTIC && solver.role() != Solver.Role.FAULTY;
      return new Solution(item, exact ? State.OPTIMAL : State.FEASIBLE, Optional.of(plan), "");
    }
    if (outcome instanceof Outcome.Unsupported unsupported) {
      return without(
          item,
          State.UNSUPPORTED,
          solver.name() + " does not take it, as " + unsupported.reason() + ". Use --solver auto.");
    }
    if (outcome instanceof Outcome.Undecided undecided) {
      return without(
          item,
          State.UNDECIDED,
          solver.name() + " gave up, as " + undecided.reason() + ". Use --solver auto.");
    }
    return without(item, State.INFEASIBLE, whyInfeasible(item, solver));
  }

  private static Solution without(Item item, State state, String reason) {
    return new Solution(item, state, Optional.empty(), reason);
  }

  private static String whyInfeasible(Item item, Solver solver) {
    return Feasibility.obstacle(
            item.instance(), quantity -> Figures.exact(item.units().quantity(quantity)))
        .orElseGet(() -> solver.name() + " finds none, wrongly. Use --solver auto.");
  }

  public Optional<Saving> saving() {
    return plan.filter(lots -> state == State.OPTIMAL).flatMap(lots -> Saving.of(item, lots));
  }

  public Optional<Long> lots() {
    return plan.map(made -> Arrays.stream(made.production()).filter(lot -> lot > 0).count());
  }

  public Optional<BigDecimal> cost() {
    return plan.map(lots -> item.units().cost(lots.cost()));
  }

  public List<BigDecimal> production() {
    return quantities(Plan::production);
  }

  public List<BigDecimal> inventory() {
    return quantities(Plan::inventory);
  }

  private List<BigDecimal> quantities(Function<Plan, long[]> part) {
    return plan.stream()
        .map(part)
        .flatMapToLong(Arrays::stream)
        .mapToObj(item.units()::quantity)
        .toList();
  }

  /** Each period's label, demand, production and closing stock; the last two empty with no plan. */
  List<List<String>> periods(Function<BigDecimal, String> number, UnaryOperator<String> label) {
    List<BigDecimal> production = production();
    List<BigDecimal> inventory = inventory();
    return IntStream.range(0, item.instance().horizon())
        .mapToObj(
            period ->
                List.of(
                    label.apply(item.period(period)),
                    number.apply(item.units().quantity(item.instance().demand(period))),
                    plan.isEmpty() ? "" : number.apply(production.get(period)),
                    plan.isEmpty() ? "" : number.apply(inventory.get(period))))
        .toList();
  }
}
