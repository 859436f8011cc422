package io.minlot.reports.internal.content;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.benchmarks.JmhResult;
import io.minlot.results.internal.gaps.Gaps;
import io.minlot.results.internal.gaps.Quality;
import io.minlot.results.internal.gaps.Spread;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.FindingText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code gaps} measured, put into words, tables and charts. */
public record Heuristics(Gaps result) {
  /** The spread is drawn up to this percentile, as the worst few would flatten the rest. */
  private static final int DRAWN = 95;

  private static final int LONGEST_LINE = 300;

  public String verdict() {
    String over =
        " over "
            + Figures.count(result.instances(), "instance")
            + (result.partial() ? " of a partial campaign." : ".");
    if (!result.findings().isEmpty()) {
      return Figures.count(result.findings().size(), "finding")
          + " against "
          + result.findings().stream().map(Finding::solver).distinct().collect(joining(", "))
          + over;
    }
    if (!result.aboveLimit().isEmpty()) {
      return "The mean gap of "
          + String.join(", ", result.aboveLimit())
          + " is above "
          + Figures.percent(requireNonNull(result.failAbove()))
          + over;
    }
    if (!result.unmeasured().isEmpty()) {
      return "Too few gaps of "
          + String.join(", ", result.unmeasured())
          + " could be measured"
          + over;
    }
    Quality best = Collections.min(result.solvers(), Comparator.comparingDouble(Heuristics::mean));
    return best.solver()
        + " has "
        + (result.solvers().size() > 1 ? "the least mean gap, " : "a mean gap of ")
        + Unit.GAP.shown(mean(best))
        + " (median "
        + Unit.GAP.shown(requireNonNull(best.spread().medianGap()))
        + "), from "
        + Figures.count(best.spread().measured(), "gap")
        + over
        + (best.apart().zeroOptimumMissed() == 0
            ? ""
            : " It also pays on "
                + Figures.count(best.apart().zeroOptimumMissed(), "instance")
                + " whose optimum is 0.");
  }

  private static double mean(Quality quality) {
    return requireNonNull(quality.spread().meanGap());
  }

  private List<Quality> measured() {
    return result.solvers().stream().filter(quality -> quality.spread().measured() > 0).toList();
  }

  Answer answer() {
    String means =
        measured().stream()
            .map(quality -> quality.solver() + " " + Unit.GAP.shown(mean(quality)))
            .collect(joining(", "));
    String sentence = means.isEmpty() ? "Nothing was measured." : "Mean gaps: " + means + ".";
    String question = "How near the optimum?";
    return result.failed()
        ? new Answer(question, "✗ Failed.", "failed", sentence)
        : result.conclusive()
            ? new Answer(question, "✓ Measured.", "passed", sentence)
            : new Answer(question, "? Not shown.", "open", sentence);
  }

  private static <T> Columns<T> spreads(Columns<T> columns, Function<T, Spread> spread) {
    return columns
        .count("Measured", row -> spread.apply(row).measured())
        .figure("Mean gap", Unit.GAP, row -> Optional.ofNullable(spread.apply(row).meanGap()))
        .figure("Median", Unit.GAP, row -> Optional.ofNullable(spread.apply(row).medianGap()))
        .figure("95th percentile", Unit.GAP, row -> Optional.ofNullable(spread.apply(row).p95Gap()))
        .figure("Worst", Unit.GAP, row -> Optional.ofNullable(spread.apply(row).worstGap()))
        .figure(
            "Optimal", Unit.SHARE, row -> Optional.ofNullable(spread.apply(row).optimalShare()));
  }

  public Sheet sheet() {
    Columns<Quality> columns =
        spreads(new Columns<>(result.solvers()).words("Solver", Quality::solver), Quality::spread);
    if (result.solvers().stream().anyMatch(quality -> quality.bill() != null)) {
      columns
          .exact(
              "Cost of your items",
              row -> Optional.ofNullable(row.bill()).map(bill -> Decimals.plain(bill.cost())))
          .exact(
              "Their optimum",
              row -> Optional.ofNullable(row.bill()).map(bill -> Decimals.plain(bill.optimum())));
    }
    return columns.sheet(Sheet.Name.GAPS);
  }

  public Sheet families() {
    record Row(String solver, String family, Spread spread) {}
    List<Row> rows =
        result.solvers().stream()
            .flatMap(
                quality ->
                    quality.families().entrySet().stream()
                        .map(
                            family ->
                                new Row(quality.solver(), family.getKey(), family.getValue())))
            .toList();
    return spreads(
            new Columns<>(rows).words("Solver", Row::solver).words("Demand", Row::family),
            Row::spread)
        .sheet(Sheet.Name.GAPS_BY_FAMILY);
  }

  /** What has no gap, a line for each solver that has any such. */
  public List<String> notes() {
    List<String> lines = new ArrayList<>();
    for (Quality quality : result.solvers()) {
      Quality.Apart apart = quality.apart();
      String counts =
          Stream.of(
                  apart.zeroOptimum() == 0
                      ? ""
                      : Figures.count(apart.zeroOptimum())
                          + " with an optimum of 0 (it missed "
                          + Figures.count(apart.zeroOptimumMissed())
                          + ")",
                  apart.infeasible() == 0
                      ? ""
                      : Figures.count(apart.infeasible()) + " with no plan",
                  quality.answers().wrong() == 0
                      ? ""
                      : Figures.count(quality.answers().wrong()) + " wrong",
                  Correctness.unjudged(quality.answers()))
              .filter(count -> !count.isEmpty())
              .collect(joining(", "));
      if (!counts.isEmpty()) {
        lines.add("Counted apart for " + quality.solver() + ": " + counts + ".");
      }
    }
    return lines;
  }

  public Optional<Chart> spread() {
    Chart chart =
        Chart.lines("The spread of gaps")
            .axis("x", "Share of instances, from the least gap", Unit.SHARE, false)
            .axis("y", "Gap to the optimum", Unit.GAP, false);
    for (Quality quality : measured()) {
      Chart.Line line = chart.line(quality.solver(), quality.solver(), Chart.Style.STEPS);
      for (int percent = 0; percent <= DRAWN; percent++) {
        double gap = quality.percentiles().get(percent);
        line.add(
            percent / 100.0, gap, percent + "% of instances are within " + Unit.GAP.shown(gap));
      }
    }
    return Optional.of(chart).filter(drawn -> !measured().isEmpty());
  }

  /** On the workload that most of the solvers were timed on, at its longest horizon. */
  Optional<Chart> againstTime(Speed speed) {
    Map<String, Quality> qualities =
        measured().stream().collect(Collectors.toMap(Quality::solver, quality -> quality));
    record Workload(String title, int horizon, List<JmhResult> results) {}
    return speed.settings().stream()
        .flatMap(
            setting ->
                setting.results().stream()
                    .filter(timed -> qualities.containsKey(Setting.solver(timed)))
                    .collect(Collectors.groupingBy(Setting::horizon))
                    .entrySet()
                    .stream()
                    .map(group -> new Workload(setting.title(), group.getKey(), group.getValue())))
        .max(
            Comparator.comparingInt((Workload workload) -> workload.results().size())
                .thenComparingInt(Workload::horizon))
        .map(
            workload -> {
              Chart chart =
                  Chart.lines(
                          "Quality against time, timed on "
                              + workload.title()
                              + ", "
                              + Figures.count(workload.horizon(), "period"))
                      .axis("x", "Time a solve", Unit.TIME, true)
                      .axis("y", "Mean gap", Unit.GAP, false);
              for (JmhResult timed : workload.results()) {
                String solver = Setting.solver(timed);
                double gap = mean(requireNonNull(qualities.get(solver)));
                chart
                    .line(solver, solver, Chart.Style.POINTS)
                    .add(
                        timed.nanos(),
                        gap,
                        "Mean gap "
                            + Unit.GAP.shown(gap)
                            + " in "
                            + Unit.TIME.withInterval(timed.time()));
              }
              return chart;
            });
  }

  /** One solver's worst case. */
  public record WorstCase(String solver, Quality.Worst worst) {
    public String headline() {
      return solver
          + " costs "
          + Unit.RATIO.shown(1 + worst.gap())
          + " the optimum at worst, from "
          + worst.origin();
    }

    public List<String> lines() {
      String instance = worst.instance().toString();
      return List.of(
          "instance  "
              + (instance.length() > LONGEST_LINE
                  ? instance.substring(0, LONGEST_LINE) + "... (" + Gaps.FILE + " has it all)"
                  : instance),
          "its plan  " + FindingText.lots(worst.plan()).strip(),
          "best plan " + FindingText.lots(worst.best()));
    }

    public Chart chart() {
      return SupplyChart.of(
          solver + "'s worst case", worst.instance(), worst.plan(), "", worst.best());
    }
  }

  public List<WorstCase> worstCases() {
    return result.solvers().stream()
        .flatMap(
            quality ->
                Stream.ofNullable(quality.worst())
                    .filter(worst -> worst.gap() > 0)
                    .map(worst -> new WorstCase(quality.solver(), worst)))
        .toList();
  }

  public List<Evidence> findings() {
    return result.findings().stream().map(Evidence::new).toList();
  }

  /** For a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    if (result.solvers().stream().anyMatch(quality -> quality.families().size() > 1)) {
      text.append(families().shown().text()).append('\n');
    }
    for (WorstCase worst : worstCases()) {
      text.append(Escapes.terminal(worst.headline())).append('\n');
      worst.lines().forEach(line -> text.append("  ").append(line).append('\n'));
      text.append('\n');
    }
    text.append(sheet().shown().text());
    notes().forEach(line -> text.append(Escapes.terminal(line)).append('\n'));
    findings().forEach(finding -> text.append(finding.text()));
    return text.append('\n').append(Escapes.terminal(verdict())).append('\n').toString();
  }
}
