package io.minlot.reports.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.minlot.results.internal.BenchRun;
import io.minlot.results.internal.Estimate;
import io.minlot.results.internal.JmhResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A benchmark run's results, put into words, tables and charts. */
public record Speed(List<JmhResult> results, Optional<BenchRun> run) {
  private static final String FASTEST = "auto";

  /** The results for one kind of demand, by horizon. */
  public record Setting(String distribution, String minLot, List<JmhResult> results) {
    public String title() {
      String lot = minLot.matches("[0-9]{1,18}") ? Figures.count(Long.parseLong(minLot)) : minLot;
      return (distribution.equals("input") ? "your" : distribution) + " demand, minimum lot " + lot;
    }

    List<String> solvers() {
      return results.stream().map(Speed::solver).distinct().toList();
    }

    /** The solver that the others are measured against. */
    String subject() {
      return solvers().contains(FASTEST) ? FASTEST : solvers().get(0);
    }

    /** How many times as fast as a result the subject is, at the same horizon. */
    Optional<Estimate> speedUp(JmhResult baseline) {
      return results.stream()
          .filter(
              result ->
                  solver(result).equals(subject())
                      && !solver(baseline).equals(subject())
                      && horizon(result) == horizon(baseline))
          .findFirst()
          .map(
              subject ->
                  Estimate.ratioOfLogs(baseline.logSample(), subject.logSample(), Estimate.ALPHA)
                      .centredOn(baseline.nanos() / subject.nanos()));
    }

    public Grid table() {
      List<List<String>> rows = new ArrayList<>();
      for (JmhResult result : results) {
        Optional<Estimate> speedUp = speedUp(result);
        rows.add(
            List.of(
                solver(result),
                Figures.count(horizon(result)),
                Figures.time(result.nanos()),
                Figures.time(result.nanos() / horizon(result)),
                speedUp.map(Figures::ratio).orElse(""),
                speedUp.map(ratio -> Figures.interval(ratio, Figures::rounded)).orElse("")));
      }
      return new Grid(
          List.of(
              "Solver",
              "Horizon",
              "Time a solve",
              "A period",
              "Speed-up of " + subject(),
              "95% interval"),
          1,
          rows);
    }

    /** For the page's script: each solver's points, as horizon, time and the time's interval. */
    public String chart() {
      ArrayNode series = JsonNodeFactory.instance.arrayNode();
      for (String solver : solvers()) {
        ArrayNode points = series.addObject().put("name", solver).putArray("points");
        results.stream()
            .filter(result -> solver(result).equals(solver))
            .forEach(
                result -> {
                  Estimate time =
                      Estimate.ofLogs(result.logSample(), Estimate.ALPHA).centredOn(result.nanos());
                  points
                      .addArray()
                      .add(horizon(result))
                      .add(result.nanos())
                      .add(Figures.time(result.nanos()))
                      .add(Figures.interval(time, Figures::time));
                });
      }
      return series.toString();
    }
  }

  public List<Setting> settings() {
    Map<List<String>, List<JmhResult>> groups = new LinkedHashMap<>();
    results.stream()
        .filter(result -> result.param("horizon").matches("[1-9][0-9]{0,8}"))
        .forEach(
            result ->
                groups
                    .computeIfAbsent(
                        List.of(result.param("distribution"), result.param("minLot")),
                        key -> new ArrayList<>())
                    .add(result));
    return groups.entrySet().stream()
        .map(
            group ->
                new Setting(
                    group.getKey().get(0),
                    group.getKey().get(1),
                    group.getValue().stream()
                        .sorted(Comparator.comparing(Speed::horizon))
                        .toList()))
        .toList();
  }

  /** One sentence for each setting: the speed-up over each other solver at its longest horizon. */
  public List<String> headlines() {
    List<String> sentences = new ArrayList<>();
    for (Setting setting : settings()) {
      Map<String, String> longest = new LinkedHashMap<>();
      for (JmhResult result : setting.results()) {
        setting
            .speedUp(result)
            .ifPresent(
                ratio ->
                    longest.put(
                        solver(result),
                        Figures.ratio(ratio)
                            + " as fast as "
                            + solver(result)
                            + " at "
                            + Figures.count(horizon(result), "period")));
      }
      if (!longest.isEmpty()) {
        sentences.add(
            "On "
                + setting.title()
                + ", "
                + setting.subject()
                + " is "
                + String.join(", and ", longest.values())
                + ".");
      }
    }
    return sentences;
  }

  public Grid leftOut() {
    return new Grid(
        List.of("Solver", "Demand", "Left out as", "Because", "Minimum lot", "Horizon"),
        4,
        run.map(BenchRun::leftOut).orElse(List.of()).stream()
            .map(
                cell ->
                    List.of(
                        cell.solver(),
                        cell.distribution(),
                        cell.cause().label(),
                        cell.reason(),
                        cell.minLot(),
                        Figures.count(cell.horizon())))
            .toList());
  }

  public String coverage() {
    long timedOut =
        run.stream()
            .flatMap(record -> record.leftOut().stream())
            .filter(cell -> cell.cause() == BenchRun.Cause.TIMED_OUT)
            .count();
    return Figures.count(results.size(), "combination")
        + " timed, "
        + Figures.count(timedOut)
        + " timed out and "
        + Figures.count(leftOut().rows().size() - timedOut)
        + " left out as unsupported or too slow.";
  }

  /** For a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    settings()
        .forEach(
            setting ->
                text.append("On ")
                    .append(Escapes.terminal(setting.title()))
                    .append(":\n")
                    .append(setting.table().text())
                    .append('\n'));
    if (!leftOut().rows().isEmpty()) {
      text.append(leftOut().text()).append('\n');
    }
    return text.append(coverage()).append('\n').toString();
  }

  private static String solver(JmhResult result) {
    return result.param("solver");
  }

  private static int horizon(JmhResult result) {
    return Integer.parseInt(result.param("horizon"));
  }
}
