package io.minlot.reports.internal.content;

import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.benchmarks.JmhResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** JMH results of any project, as time an operation whatever their mode. */
public record OtherResults(List<JmhResult> results) {
  private static final int ROWS_A_CHART = 30;

  private Function<JmhResult, String> labels() {
    Labels labels = new Labels(results.stream().map(Labels.Parts::of).toList());
    return result -> labels.of(Labels.Parts.of(result));
  }

  public Sheet sheet() {
    return new Columns<>(results)
        .words("Benchmark", labels())
        .count("Forks", result -> result.forks().size())
        .estimate(
            "Time an operation", "95% interval", Unit.TIME, result -> Optional.of(result.time()))
        .figure("Allocated", Unit.BYTES, result -> result.bytes().stream().boxed().findFirst())
        .sheet(Sheet.Name.RESULTS);
  }

  public List<Chart> charts() {
    Function<JmhResult, String> label = labels();
    List<Chart> charts = new ArrayList<>();
    for (int from = 0; from < results.size(); from += ROWS_A_CHART) {
      int to = Math.min(results.size(), from + ROWS_A_CHART);
      Chart chart =
          Chart.rows("Results " + (from + 1) + " to " + to)
              .axis("x", "Time an operation", Unit.TIME, true);
      results
          .subList(from, to)
          .forEach(
              result ->
                  chart.row(
                      label.apply(result),
                      "result",
                      result.time(),
                      0,
                      Unit.TIME.withInterval(result.time())));
      charts.add(chart);
    }
    return charts;
  }
}
