package io.minlot.planning.internal.plans;

import io.minlot.planning.internal.items.Listing;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Terms;
import io.minlot.reference.internal.checkers.PlanChecker;
import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A user's own plan for one item, judged, in the user's units.
 *
 * @param brokenRule or why the item could not be read
 * @param cost absent if the plan breaks a rule
 * @param optimum absent if the item has no plan at all, or is too hard to solve
 */
public record Appraisal(
    String item,
    boolean readable,
    String brokenRule,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> optimum) {

  public static Appraisal of(Listing listing) {
    if (listing instanceof Listing.Unreadable bad) {
      return new Appraisal(bad.name(), false, bad.cause(), Optional.empty(), Optional.empty());
    }
    Item item = listing.item();
    Optional<BigDecimal> optimum =
        MinLot.solve(item.instance()) instanceof Outcome.Solved solved
            ? Optional.of(item.units().cost(solved.plan().cost()))
            : Optional.empty();
    PlanChecker.Verdict verdict =
        PlanChecker.check(
            item.instance(),
            listing.plan().stream()
                .mapToLong(lot -> Terms.scaled(lot, item.units().quantityDigits()))
                .toArray());
    if (verdict instanceof PlanChecker.Valid valid) {
      return new Appraisal(
          item.name(), true, "", Optional.of(item.units().cost(valid.cost())), optimum);
    }
    PlanChecker.Broken broken = (PlanChecker.Broken) verdict;
    if (broken.rule() == PlanChecker.Rule.OVERFLOW) {
      throw new BadInputException(
          "the plan of "
              + BadInputException.quote(item.name())
              + " is too large to judge exactly in period "
              + item.period(broken.period() - 1)
              + ". Check that lot, or use larger units.");
    }
    return new Appraisal(
        item.name(),
        true,
        broken.describe(
            period -> item.period(period - 1),
            amount -> item.units().quantity(amount).toPlainString()),
        Optional.empty(),
        optimum);
  }

  Optional<BigDecimal> gap() {
    return cost.flatMap(own -> optimum.map(own::subtract)).map(Decimals::plain);
  }

  String status() {
    if (!readable) {
      return Solution.State.UNREADABLE.label();
    }
    return cost.isEmpty()
        ? "invalid"
        : gap().filter(gap -> gap.signum() == 0).isPresent() ? "optimal" : "feasible";
  }

  /** By their names in CSV and JSON. The percentage is of the optimum, if that is not zero. */
  Map<String, Optional<BigDecimal>> figures() {
    Map<String, Optional<BigDecimal>> figures = new LinkedHashMap<>();
    figures.put("cost", cost);
    figures.put("optimum", optimum);
    figures.put("gap", gap());
    figures.put(
        "gapPercent",
        gap()
            .flatMap(
                gap ->
                    optimum
                        .filter(least -> least.signum() > 0)
                        .map(
                            least ->
                                gap.movePointRight(2).divide(least, 1, RoundingMode.HALF_EVEN))));
    return figures;
  }
}
