package io.minlot.reports.internal;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.minlot.results.internal.Finding;
import java.math.BigDecimal;
import java.util.ArrayList;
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
    List<Long> demand =
        finding.instance().path("demand").valueStream().map(JsonNode::asLong).toList();
    long opening = finding.instance().path("openingStock").asLong();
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
    accumulate(chart.line("", "Demand", Chart.Style.AREA), 0, demand);
    Optional.ofNullable(finding.plan())
        .ifPresent(
            plan ->
                accumulate(
                    chart.line(plan.solver(), "Wrong: " + plan.solver(), Chart.Style.STEPS),
                    opening,
                    plan.production().stream().limit(demand.size()).toList()));
    Optional.ofNullable(finding.best())
        .ifPresent(
            best ->
                accumulate(
                    chart.line(best.solver(), "Best: " + best.solver(), Chart.Style.DASHED),
                    opening,
                    best.production()));
    return chart;
  }

  private static void accumulate(Chart.Line line, long start, List<Long> quantities) {
    BigDecimal total = BigDecimal.valueOf(start);
    for (int period = 0; period < quantities.size(); period++) {
      total = total.add(BigDecimal.valueOf(quantities.get(period)));
      line.add(period, total.doubleValue(), Figures.exact(total) + " by period " + (period + 1));
    }
  }
}
