package io.minlot.cli.internal.commands;

import io.minlot.planning.internal.plans.Answer;
import io.minlot.planning.internal.plans.PlanWriter;
import io.minlot.planning.internal.plans.Saving;
import io.minlot.planning.internal.plans.Series;
import io.minlot.planning.internal.plans.Solution;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.formats.PlanReport;
import io.minlot.solver.Instance;
import io.minlot.solver.Plan;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Collects solutions for {@code solve --report}, and draws as many as a page can hold. */
final class PlanPage {
  private static final int ITEMS_DRAWN = 2000;
  private static final int PERIODS_DRAWN = 500_000;

  private final List<PlanReport.Line> lines = new ArrayList<>();
  private final List<PlanReport.Drawing> drawings = new ArrayList<>();
  private long periods;

  void add(Answer answer) {
    if (!(answer instanceof Solution solution)) {
      lines.add(
          new PlanReport.Line(
              answer.name(),
              answer.state().label() + ": " + answer.reason(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Optional.empty()));
      return;
    }
    Item item = solution.item();
    Instance instance = item.instance();
    Optional<Saving> saving = solution.saving();
    lines.add(
        new PlanReport.Line(
            item.name(),
            solution.state().label(),
            Optional.of(item.units().quantity(instance.totalDemand())),
            solution.lots().map(BigDecimal::valueOf),
            solution.cost(),
            saving.map(Saving::roundUp)));
    periods += instance.horizon();
    if (drawings.size() < ITEMS_DRAWN && periods <= PERIODS_DRAWN) {
      String summary =
          solution
              .cost()
              .map(
                  cost ->
                      Figures.count(solution.lots().orElseThrow(), "lot")
                          + " at a cost of "
                          + Figures.exact(cost)
                          + ". "
                          + (solution.hasFurtherTerms()
                                  ? PlanWriter.describe(solution.costByKind())
                                  : saving.map(Saving::describe))
                              .orElse(""))
              .orElse("No plan: " + solution.reason());
      Function<long[], List<BigDecimal>> quantities =
          values -> Arrays.stream(values).mapToObj(item.units()::quantity).toList();
      drawings.add(
          new PlanReport.Drawing(
              item.name(),
              summary,
              IntStream.range(0, instance.horizon()).mapToObj(item::period).toList(),
              quantities.apply(instance.demand()),
              solution.quantities(Series.PRODUCTION),
              solution.quantities(Series.INVENTORY),
              whereUsed(solution, Series.RELEASE),
              whereUsed(solution, Series.SHORTAGE),
              saving
                  .flatMap(any -> Saving.ruleOn(instance))
                  .map(Plan::inventory)
                  .map(quantities)
                  .orElse(List.of())));
    }
  }

  private static List<BigDecimal> whereUsed(Solution solution, Series series) {
    return series.concerns(solution.item().instance()) ? solution.quantities(series) : List.of();
  }

  Path write(String total, Optional<Saving> saving, String command, Path folder) {
    return new PlanReport(
            total,
            saving
                .map(Saving::describe)
                .orElse(
                    "The saving over the round-up rule is shown for optimal plans, where that rule"
                        + " applies. It may end with stock, so it needs free closing, and it knows"
                        + " only the classic terms."),
            lines,
            drawings,
            command)
        .write(folder);
  }
}
