package io.minlot.reports.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.results.internal.Finding;
import io.minlot.results.internal.Tally;
import io.minlot.results.internal.Verification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A cross-check's result, put into words and tables. */
public record Correctness(Verification result) {
  private static final int LONGEST_LIST = 24;

  /** The verdict in one sentence. */
  public String verdict() {
    String checked =
        Figures.count(result.instances(), "instance")
            + (result.partial()
                ? " of a partial campaign"
                : result.shards().missing().isEmpty()
                    ? ""
                    : " of shard " + result.shards().done().get(0) + "/" + result.shards().of());
    if (!result.findings().isEmpty()) {
      String wrong =
          result.findings().stream().map(Finding::solver).distinct().collect(joining(", "));
      return Figures.count(result.findings().size(), "finding")
          + " against "
          + wrong
          + " in "
          + checked
          + ".";
    }
    if (!result.unjudged().isEmpty()) {
      return "Not checked: no answer of "
          + String.join(", ", result.unjudged())
          + " could be judged in "
          + checked
          + ".";
    }
    long judged = result.solvers().stream().filter(solver -> solver.total().judged() > 0).count();
    return judged == 0
        ? "Not checked: no answer could be judged in " + checked + "."
        : "No wrong answer from " + Figures.count(judged, "solver") + " in " + checked + ".";
  }

  /** How many of the user's own items were judged, for the solver that got furthest. */
  public Optional<String> items() {
    return result.solvers().stream()
        .flatMap(solver -> Stream.ofNullable(solver.families().get("input")))
        .max(Comparator.comparing(Tally::judged))
        .map(
            tally ->
                "Of your "
                    + Figures.count(tally.offered(), "item")
                    + ", "
                    + Figures.count(tally.judged())
                    + " had answers that could be judged.");
  }

  /** What the verdict does not cover. */
  public String caveats() {
    Tally all =
        result.solvers().stream()
            .map(Verification.SolverRecord::total)
            .reduce(Tally.NONE, Tally::plus);
    return Figures.count(all.judged(), "answer")
        + " judged; not judged were "
        + Figures.count(all.undecided())
        + " undecided, "
        + Figures.count(all.unconfirmed())
        + " unconfirmed, "
        + Figures.count(all.unsupported())
        + " unsupported and "
        + Figures.count(all.skipped())
        + " skipped.";
  }

  public String share() {
    return result.slowShare().isEmpty()
        ? ""
        : "Each MIP gets " + result.slowShare() + ", where they are short enough.";
  }

  public String selfChecks() {
    long made = result.solvers().stream().mapToLong(Verification.SolverRecord::selfChecks).sum();
    return made == 0
        ? ""
        : "Unconfirmed answers went through "
            + Figures.count(made, "check")
            + " against related instances.";
  }

  public Grid counts() {
    return new Grid(
        List.of("Solver", "Judged", "Wrong", "Unconfirmed", "Undecided", "Unsupported", "Skipped"),
        1,
        result.solvers().stream()
            .map(
                solver -> {
                  Tally tally = solver.total();
                  return Stream.concat(
                          Stream.of(solver.name()),
                          LongStream.of(
                                  tally.judged(),
                                  tally.wrong(),
                                  tally.unconfirmed(),
                                  tally.undecided(),
                                  tally.unsupported(),
                                  tally.skipped())
                              .mapToObj(Figures::count))
                      .toList();
                })
            .toList());
  }

  public static String headline(Finding finding) {
    return finding.solver()
        + ": "
        + finding.kind().label()
        + " on "
        + Figures.count(finding.occurrences(), "instance")
        + ", first on "
        + finding.origin();
  }

  /** The shrunk instance, what is wrong, and both plans, a line each. */
  public static List<String> evidence(Finding finding) {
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

  /** For a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder(counts().text());
    Stream.of(share(), selfChecks())
        .filter(line -> !line.isEmpty())
        .forEach(line -> text.append(line).append('\n'));
    for (Finding finding : result.findings()) {
      text.append('\n').append(Escapes.terminal(headline(finding))).append('\n');
      evidence(finding).forEach(line -> text.append("  ").append(line).append('\n'));
    }
    text.append('\n').append(Escapes.terminal(verdict())).append('\n');
    items().ifPresent(sentence -> text.append(sentence).append('\n'));
    return text.toString();
  }
}
