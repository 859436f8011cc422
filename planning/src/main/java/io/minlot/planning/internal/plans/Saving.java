package io.minlot.planning.internal.plans;

import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** What optimal plans cost beside those of the round-up rule, in the user's units. */
public record Saving(BigDecimal optimal, BigDecimal roundUp) {
  private static final Solver ROUND_UP = MinLot.solver("round-up");

  /** The rule may end with stock, so under exact closing there is nothing to compare. */
  public static Optional<Plan> ruleOn(Instance instance) {
    return ROUND_UP.solve(instance) instanceof Outcome.Solved rule
        ? Optional.of(rule.plan())
        : Optional.empty();
  }

  static Optional<Saving> of(Item item, Plan optimal) {
    return ruleOn(item.instance())
        .map(rule -> new Saving(item.units().cost(optimal.cost()), item.units().cost(rule.cost())));
  }

  Saving plus(Saving other) {
    return new Saving(
        Decimals.plain(optimal.add(other.optimal)), Decimals.plain(roundUp.add(other.roundUp)));
  }

  BigDecimal amount() {
    return Decimals.plain(roundUp.subtract(optimal));
  }

  public String describe() {
    String rule = "Rounding each shortfall up to the minimum lot would cost ";
    if (amount().signum() == 0) {
      return rule + "the same.";
    }
    BigDecimal percent = amount().movePointRight(2).divide(roundUp, 1, RoundingMode.HALF_EVEN);
    return rule
        + Figures.exact(roundUp)
        + ", so planning saves "
        + Figures.exact(amount())
        + " ("
        + percent
        + "%).";
  }
}
