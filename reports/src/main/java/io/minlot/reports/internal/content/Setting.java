package io.minlot.reports.internal.content;

import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.benchmarks.Estimate;
import io.minlot.results.internal.benchmarks.JmhResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Our benchmark's results for one kind of demand and one minimum lot, by horizon. */
public record Setting(String distribution, String minLot, List<JmhResult> results) {
  /** Under this horizon, fixed costs hide how time grows. */
  private static final int LONG_HORIZON = 1000;

  /** The exponent b of time = a × horizon^b, and the horizons that it was fitted to. */
  record Growth(Setting setting, String solver, int from, int to, Estimate exponent) {}

  /** How many times as fast as a baseline a solver is, at one horizon. */
  record SpeedUp(Setting setting, String solver, String baseline, int horizon, Estimate ratio) {}

  static String solver(JmhResult result) {
    return result.param("solver");
  }

  static int horizon(JmhResult result) {
    return Integer.parseInt(result.param("horizon"));
  }

  static boolean isOurs(JmhResult result) {
    return result.benchmark().equals(BenchRun.BENCHMARK)
        && result.param("horizon").matches("[1-9][0-9]{0,8}");
  }

  public String title() {
    return (distribution.equals("input") ? "your" : distribution)
        + " demand, minimum lot "
        + Figures.grouped(minLot);
  }

  public List<String> solvers() {
    return results.stream().map(Setting::solver).distinct().toList();
  }

  List<JmhResult> of(String solver) {
    return results.stream().filter(result -> solver(result).equals(solver)).toList();
  }

  List<SpeedUp> speedUps(String solver, String baseline) {
    return of(solver).stream()
        .filter(result -> !solver.equals(baseline))
        .flatMap(
            result ->
                of(baseline).stream()
                    .filter(other -> horizon(other) == horizon(result))
                    .limit(1)
                    .map(
                        other ->
                            new SpeedUp(
                                this,
                                solver,
                                baseline,
                                horizon(result),
                                Estimate.ratioOfLogs(
                                        other.logSample(), result.logSample(), Estimate.ALPHA)
                                    .centredOn(other.nanos() / result.nanos()))))
        .toList();
  }

  /**
   * Each solver against a baseline. A ratio under 1 is turned over, as 0.0000074 tells a reader
   * little.
   */
  public Grid speedUps(String baseline) {
    List<List<String>> rows = new ArrayList<>();
    for (SpeedUp speedUp :
        solvers().stream().flatMap(solver -> speedUps(solver, baseline).stream()).toList()) {
      Estimate ratio = speedUp.ratio();
      Estimate shown =
          ratio.value() < 1
              ? new Estimate(1 / ratio.value(), 1 / ratio.high(), 1 / ratio.low())
              : ratio;
      rows.add(
          List.of(
              speedUp.solver(),
              Figures.count(speedUp.horizon()),
              Unit.RATIO.shown(shown.value()) + (ratio.value() < 1 ? " slower" : " faster"),
              Unit.RATIO.interval(shown)));
    }
    return new Grid(List.of("Solver", "Horizon", "Against " + baseline, "95% interval"), 1, rows);
  }

  /** Every fork is a point of the fit. */
  Optional<Growth> growth(String solver) {
    List<JmhResult> longer =
        of(solver).stream().filter(result -> horizon(result) >= LONG_HORIZON).toList();
    List<JmhResult> fitted = longer.size() > 1 ? longer : of(solver);
    int from = horizon(fitted.get(0));
    int to = horizon(fitted.get(fitted.size() - 1));
    double[][] points =
        fitted.stream()
            .flatMap(
                result ->
                    Arrays.stream(result.logSample())
                        .mapToObj(time -> new double[] {Math.log(horizon(result)), time}))
            .toArray(double[][]::new);
    return from == to
        ? Optional.empty()
        : Optional.of(new Growth(this, solver, from, to, Estimate.slope(points)));
  }

  public Chart chart() {
    Chart chart =
        Chart.lines("Time against horizon on " + title())
            .axis("x", "Horizon T, in periods", Unit.COUNT, true)
            .axis("y", "Time a solve", Unit.TIME, true);
    for (String solver : solvers()) {
      Chart.Line line =
          chart.line(
              solver,
              solver
                  + growth(solver)
                      .map(growth -> " T^" + Unit.EXPONENT.shown(growth.exponent().value()))
                      .orElse(""),
              Chart.Style.POINTS);
      of(solver)
          .forEach(
              result ->
                  line.add(
                      horizon(result),
                      result.time(),
                      Unit.TIME.withInterval(result.time())
                          + " at "
                          + Figures.count(horizon(result), "period")));
    }
    return chart;
  }
}
