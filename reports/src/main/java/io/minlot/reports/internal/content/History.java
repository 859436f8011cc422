package io.minlot.reports.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.benchmarks.JmhResult;
import io.minlot.results.internal.files.Environment;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each benchmark over several runs, the oldest first. */
public record History(List<SavedRun> runs) {
  private record Point(int run, JmhResult result) {}

  /** The commits, if they tell the runs apart; else the dates; else the folders' names. */
  private List<String> labels() {
    Function<Function<Environment, String>, List<String>> by =
        part ->
            runs.stream()
                .flatMap(run -> run.environment().map(part).stream())
                .filter(label -> !label.equals(Environment.UNKNOWN))
                .toList();
    return Stream.of(
            by.apply(environment -> environment.commit().replaceFirst("^(\\w{7})\\w{5}", "$1")),
            by.apply(environment -> environment.date().replaceFirst("T.*", "")),
            by.apply(environment -> environment.date().replaceFirst("^.{5}(.*)T(.*):.*", "$1 $2")),
            by.apply(Environment::date))
        .filter(labels -> Set.copyOf(labels).size() == runs.size())
        .findFirst()
        .orElse(runs.stream().map(SavedRun::name).toList());
  }

  private List<Point> points() {
    return IntStream.range(0, runs.size())
        .boxed()
        .flatMap(run -> runs.get(run).timings().stream().map(result -> new Point(run, result)))
        .toList();
  }

  private List<Integer> machineChanges() {
    return IntStream.range(1, runs.size())
        .filter(run -> !runs.get(run).machine().equals(runs.get(run - 1).machine()))
        .boxed()
        .toList();
  }

  public String note() {
    List<String> labels = labels();
    return Figures.count(runs.size(), "run")
        + ", the oldest first."
        + machineChanges().stream()
            .map(
                run ->
                    " At "
                        + labels.get(run)
                        + " the machine changed to "
                        + runs.get(run).machine()
                        + ", so times before and after do not compare.")
            .collect(joining());
  }

  /**
   * Ours get a chart a workload with a line a solver; others a chart a method with a line a case.
   */
  public List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    points().stream()
        .collect(
            groupingBy(
                point -> chartOf(point.result()),
                LinkedHashMap::new,
                groupingBy(
                    point -> lineOf(point.result()), LinkedHashMap::new, Collectors.toList())))
        .forEach(
            (title, lines) -> {
              DoubleSummaryStatistics times =
                  lines.values().stream()
                      .flatMap(List::stream)
                      .mapToDouble(point -> point.result().nanos())
                      .summaryStatistics();
              Chart chart =
                  Chart.lines(title)
                      .categories("Run", labels())
                      .axis("y", "Time", Unit.TIME, times.getMax() > 10 * times.getMin());
              machineChanges().forEach(run -> chart.mark(run, "new machine"));
              lines.forEach(
                  (name, points) -> {
                    Chart.Line line = chart.line(name, name, Chart.Style.POINTS);
                    points.forEach(
                        point ->
                            line.add(
                                point.run(),
                                point.result().time(),
                                Unit.TIME.withInterval(point.result().time())));
                  });
              charts.add(chart);
            });
    return charts;
  }

  private static String chartOf(JmhResult result) {
    return Setting.isOurs(result)
        ? "On "
            + new Setting(result.param("distribution"), result.param("minLot"), List.of()).title()
            + ", "
            + Figures.count(Setting.horizon(result), "period")
        : result.benchmark()
            + " ("
            + result.mode()
            + (result.threads() == 1 ? ")" : ", " + result.threads() + " threads)");
  }

  private static String lineOf(JmhResult result) {
    return Setting.isOurs(result)
        ? Setting.solver(result)
        : result.params().isEmpty() ? "time" : JmhResult.label("", result.params()).strip();
  }

  public Sheet sheet() {
    List<String> runLabels = labels();
    Labels labels =
        new Labels(points().stream().map(point -> Labels.Parts.of(point.result())).toList());
    return new Columns<>(points())
        .words("Run", point -> runLabels.get(point.run()))
        .words("Benchmark", point -> labels.of(Labels.Parts.of(point.result())))
        .words("Machine", point -> runs.get(point.run()).machine())
        .estimate("Time", "95% interval", Unit.TIME, point -> Optional.of(point.result().time()))
        .sheet(Sheet.Name.HISTORY);
  }
}
