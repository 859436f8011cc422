package io.minlot.reports.internal.content;

import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.results.internal.verification.Finding;
import io.minlot.solver.Instance;
import io.minlot.solver.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One finding, in words and as a chart. */
public record Evidence(Finding finding) {
  private static final int LONGEST_LIST = 24;

  public String headline() {
    return finding.solver()
        + ": "
        + finding.kind().label()
        + " on "
        + Figures.count(finding.occurrences(), "instance")
        + ", first on "
        + finding.origin();
  }

  /** The shrunk instance, what is wrong, and both plans, a line each. */
  public List<String> lines() {
    List<String> lines =
        new ArrayList<>(
            List.of("instance  " + finding.instance(), "fault     " + finding.message()));
    Optional.ofNullable(finding.plan()).ifPresent(plan -> lines.add("its plan  " + lots(plan)));
    Optional.ofNullable(finding.best())
        .ifPresent(best -> lines.add("best plan " + lots(best) + ", from " + best.solver()));
    lines.add("replay    " + finding.replay());
    finding.errorOutput().lines().forEach(line -> lines.add("  | " + line));
    return lines.stream().map(Escapes::terminal).toList();
  }

  private static String lots(Finding.Lots plan) {
    String lots =
        plan.production().stream().limit(LONGEST_LIST).map(String::valueOf).collect(joining(","));
    return lots
        + (plan.production().size() > LONGEST_LIST ? ",..." : "")
        + " at cost "
        + plan.cost();
  }

  /** The gap between a plan's line and the demand is its stock. */
  public Chart chart() {
    Instance instance = InstanceJson.read("", finding.instance()).instance();
    List<BigDecimal> demand =
        Arrays.stream(instance.demand()).mapToObj(BigDecimal::valueOf).toList();
    Chart chart =
        Chart.lines(
                "Cumulative supply over cumulative demand, for "
                    + finding.solver()
                    + "'s "
                    + finding.kind().label()
                    + " finding")
            .categories(
                "Period",
                IntStream.rangeClosed(1, demand.size()).mapToObj(Integer::toString).toList())
            .axis("y", "Units so far", Unit.COUNT, false);
    accumulate(chart.line("", "Demand", Chart.Style.AREA), demand);
    Optional.ofNullable(finding.plan())
        .ifPresent(
            plan ->
                accumulate(
                    chart.line(plan.solver(), "Wrong: " + plan.solver(), Chart.Style.STEPS),
                    supply(instance, plan.production())));
    Optional.ofNullable(finding.best())
        .ifPresent(
            best ->
                accumulate(
                    chart.line(best.solver(), "Best: " + best.solver(), Chart.Style.DASHED),
                    supply(instance, best.production())));
    return chart;
  }

  /** What arrives in each period: the plan's lot, and what would come without it. */
  private static List<BigDecimal> supply(Instance instance, List<Long> lots) {
    long[] idle = Plan.builder(instance).build(0).inventory();
    return IntStream.range(0, Math.min(idle.length, lots.size()))
        .mapToObj(
            period ->
                BigDecimal.valueOf(
                        idle[period]
                            - (period == 0 ? 0 : idle[period - 1])
                            + instance.demand(period))
                    .add(BigDecimal.valueOf(lots.get(period))))
        .toList();
  }

  private static void accumulate(Chart.Line line, List<BigDecimal> quantities) {
    BigDecimal total = BigDecimal.ZERO;
    for (int period = 0; period < quantities.size(); period++) {
      total = total.add(quantities.get(period));
      line.add(period, total.doubleValue(), Figures.exact(total) + " by period " + (period + 1));
    }
  }
}
