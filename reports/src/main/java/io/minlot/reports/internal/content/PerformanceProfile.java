package io.minlot.reports.internal.content;

import static java.util.stream.Collectors.groupingBy;

import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.benchmarks.JmhResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Dolan and Moré's profile: for each solver, the share of the workloads on which it is within some
 * factor of the quickest. On a workload that it has no time for, it is within none.
 *
 * @param factors each solver's time over the quickest, on the workloads that it was timed on,
 *     rising
 */
public record PerformanceProfile(int workloads, Map<String, List<Double>> factors) {
  private static final double CLOSE = 1.25;

  static PerformanceProfile of(List<Setting> settings, Predicate<String> competes) {
    Map<String, List<Double>> factors = new LinkedHashMap<>();
    int workloads = 0;
    for (Setting setting : settings) {
      for (List<JmhResult> rivals :
          setting.results().stream()
              .filter(result -> competes.test(Setting.solver(result)))
              .collect(groupingBy(Setting::horizon, TreeMap::new, Collectors.toList()))
              .values()) {
        double quickest = rivals.stream().mapToDouble(JmhResult::nanos).min().orElseThrow();
        rivals.forEach(
            result ->
                factors
                    .computeIfAbsent(Setting.solver(result), solver -> new ArrayList<>())
                    .add(result.nanos() / quickest));
        workloads++;
      }
    }
    factors.values().forEach(Collections::sort);
    return new PerformanceProfile(workloads, factors);
  }

  public boolean hasRivals() {
    return factors.size() > 1;
  }

  private long within(String solver, double factor) {
    return factors.getOrDefault(solver, List.of()).stream().filter(own -> own <= factor).count();
  }

  /** Which solver to use, in a sentence. */
  Optional<String> advice() {
    return factors.keySet().stream()
        .filter(solver -> hasRivals())
        .max(
            Comparator.<String>comparingLong(solver -> within(solver, CLOSE))
                .thenComparingLong(solver -> within(solver, 1)))
        .map(
            best ->
                "Use "
                    + best
                    + ": it is the quickest exact solver timed, or within 25% of it, on "
                    + within(best, CLOSE)
                    + " of "
                    + Figures.count(workloads, "workload")
                    + ".");
  }

  public Chart chart() {
    Chart chart =
        Chart.lines("Performance profile")
            .axis("x", "Within this factor of the quickest", Unit.RATIO, true)
            .axis("y", "Share of workloads", Unit.SHARE, false);
    double widest =
        2 * factors.values().stream().flatMap(List::stream).max(Double::compare).orElse(1.0);
    factors.forEach(
        (solver, own) -> {
          Chart.Line line = chart.line(solver, solver, Chart.Style.STEPS);
          Stream.of(List.of(1.0), own, List.of(widest))
              .flatMap(List::stream)
              .distinct()
              .forEach(
                  factor ->
                      line.add(
                          factor,
                          (double) within(solver, factor) / workloads,
                          "within "
                              + Unit.RATIO.shown(factor)
                              + " on "
                              + within(solver, factor)
                              + " of "
                              + workloads));
        });
    return chart;
  }

  public Sheet sheet() {
    return new Columns<>(List.copyOf(factors.keySet()))
        .words("Solver", solver -> solver)
        .count("Workloads", solver -> workloads)
        .count("Quickest", solver -> within(solver, 1))
        .count("Within 25%", solver -> within(solver, CLOSE))
        .count("Within 10 times", solver -> within(solver, 10))
        .count("Timed", solver -> within(solver, Double.POSITIVE_INFINITY))
        .sheet(Sheet.Name.PERFORMANCE_PROFILE);
  }
}
