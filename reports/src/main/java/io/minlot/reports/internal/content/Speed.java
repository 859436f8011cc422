package io.minlot.reports.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.benchmarks.Estimate;
import io.minlot.results.internal.benchmarks.JmhResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run of our own benchmark, put into words, tables and charts. */
public record Speed(List<JmhResult> results, Optional<BenchRun> run) {
  private static final int HEADLINES = 4;

  public List<Setting> settings() {
    return results.stream()
        .collect(
            groupingBy(
                result -> List.of(result.param("distribution"), result.param("minLot")),
                LinkedHashMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                new Setting(
                    group.getKey().get(0),
                    group.getKey().get(1),
                    group.getValue().stream()
                        .sorted(Comparator.comparing(Setting::horizon))
                        .toList()))
        .toList();
  }

  public List<String> solvers() {
    return results.stream().map(Setting::solver).distinct().toList();
  }

  /** What speed-ups are shown against at first: the paper's recursion, or else the last solver. */
  public String baseline() {
    return solvers().contains("critical")
        ? "critical"
        : solvers().stream().filter(this::isExact).reduce((earlier, later) -> later).orElse("");
  }

  private boolean isExact(String solver) {
    return !run.map(BenchRun::inexact).orElse(List.of()).contains(solver);
  }

  /** Among the exact solvers, without those that are known to be wrong. */
  PerformanceProfile profile(Set<String> wrong) {
    return PerformanceProfile.of(settings(), solver -> isExact(solver) && !wrong.contains(solver));
  }

  /**
   * For the first few settings, the first solver's speed-up over each other at its longest horizon.
   */
  public List<String> headlines() {
    List<String> sentences = new ArrayList<>();
    for (Setting setting : settings()) {
      String subject = setting.solvers().get(0);
      String ratios =
          setting.solvers().stream()
              .filter(this::isExact)
              .limit(HEADLINES)
              .flatMap(
                  other ->
                      setting.speedUps(subject, other).stream()
                          .reduce((shorter, longer) -> longer)
                          .stream())
              .map(
                  speedUp ->
                      Unit.RATIO.shown(speedUp.ratio().value())
                          + " as fast as "
                          + speedUp.baseline()
                          + " at "
                          + Figures.count(speedUp.horizon(), "period"))
              .collect(joining(", and "));
      if (!ratios.isEmpty() && sentences.size() < HEADLINES) {
        sentences.add("On " + setting.title() + ", " + subject + " is " + ratios + ".");
      }
    }
    return sentences;
  }

  private static <T> Columns<T> bySetting(
      List<T> rows,
      Function<T, String> distribution,
      Function<T, String> minLot,
      Function<T, String> solver) {
    return new Columns<>(rows)
        .words("Demand", distribution)
        .words("Minimum lot", minLot)
        .words("Solver", solver);
  }

  public Sheet times() {
    return bySetting(
            settings().stream().flatMap(setting -> setting.results().stream()).toList(),
            result -> result.param("distribution"),
            result -> result.param("minLot"),
            Setting::solver)
        .count("Horizon", Setting::horizon)
        .estimate("Time a solve", "95% interval", Unit.TIME, result -> Optional.of(result.time()))
        .figure(
            "A period", Unit.TIME, result -> Optional.of(result.nanos() / Setting.horizon(result)))
        .figure("Allocated", Unit.BYTES, result -> result.bytes().stream().boxed().findFirst())
        .sheet(Sheet.Name.TIMES);
  }

  public Sheet speedUps() {
    List<Setting.SpeedUp> all =
        settings().stream()
            .flatMap(
                setting ->
                    setting.solvers().stream()
                        .flatMap(
                            baseline ->
                                setting.solvers().stream()
                                    .flatMap(
                                        solver -> setting.speedUps(solver, baseline).stream())))
            .toList();
    return bySetting(
            all,
            row -> row.setting().distribution(),
            row -> row.setting().minLot(),
            Setting.SpeedUp::solver)
        .words("Baseline", Setting.SpeedUp::baseline)
        .count("Horizon", Setting.SpeedUp::horizon)
        .estimate("Speed-up", "95% interval", Unit.RATIO, row -> Optional.of(row.ratio()))
        .sheet(Sheet.Name.SPEED_UPS);
  }

  public Sheet growth() {
    List<Setting.Growth> all =
        settings().stream()
            .flatMap(
                setting ->
                    setting.solvers().stream().flatMap(solver -> setting.growth(solver).stream()))
            .toList();
    return bySetting(
            all,
            row -> row.setting().distribution(),
            row -> row.setting().minLot(),
            Setting.Growth::solver)
        .count("From horizon", Setting.Growth::from)
        .count("To horizon", Setting.Growth::to)
        .estimate("Exponent", "95% interval", Unit.EXPONENT, row -> Optional.of(row.exponent()))
        .sheet(Sheet.Name.GROWTH);
  }

  private List<BenchRun.LeftOut> leftOutCells() {
    return run.map(BenchRun::leftOut).orElse(List.of());
  }

  public Sheet leftOut() {
    return bySetting(
            leftOutCells(),
            BenchRun.LeftOut::distribution,
            BenchRun.LeftOut::minLot,
            BenchRun.LeftOut::solver)
        .words("Left out as", cell -> cell.cause().label())
        .words("Because", BenchRun.LeftOut::reason)
        .count("Horizon", BenchRun.LeftOut::horizon)
        .sheet(Sheet.Name.NOT_TIMED);
  }

  /** Each solver's median over its workloads, with the least and the most. */
  public Optional<Chart> allocation() {
    Chart chart =
        Chart.rows("Bytes allocated a period").axis("x", "Allocated a period", Unit.BYTES, true);
    boolean any = false;
    for (String solver : solvers()) {
      double[] bytes =
          results.stream()
              .filter(result -> Setting.solver(result).equals(solver))
              .flatMapToDouble(
                  result -> result.bytes().stream().map(total -> total / Setting.horizon(result)))
              .filter(value -> value > 0)
              .sorted()
              .toArray();
      if (bytes.length > 0) {
        Estimate range = new Estimate(bytes[bytes.length / 2], bytes[0], bytes[bytes.length - 1]);
        chart.row(solver, solver, range, 0, Unit.BYTES.withInterval(range));
        any = true;
      }
    }
    return any ? Optional.of(chart) : Optional.empty();
  }

  public String coverage() {
    long timedOut =
        leftOutCells().stream().filter(cell -> cell.cause() == BenchRun.Cause.TIMED_OUT).count();
    return Figures.count(results.size(), "combination")
        + " timed, "
        + Figures.count(timedOut)
        + " timed out and "
        + Figures.count(leftOutCells().size() - timedOut)
        + " left out as unsupported or too slow."
        + (solvers().contains(BenchRun.ROUND_TRIP)
            ? " The candidate's times include the round trip, which is the same exchange with a"
                + " process that does no work."
            : "");
  }

  /** For a terminal. */
  public String text() {
    Stream<Grid> tables =
        Stream.of(times(), growth(), leftOut())
            .map(Sheet::shown)
            .filter(grid -> !grid.rows().isEmpty());
    return tables.map(grid -> grid.text() + "\n").collect(joining())
        + Stream.concat(headlines().stream(), Stream.of(coverage()))
            .map(line -> Escapes.terminal(line) + "\n")
            .collect(joining());
  }
}
