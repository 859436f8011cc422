package io.minlot.reports.internal.content;

import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Tally;
import io.minlot.results.internal.verification.Verification;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A cross-check's result, put into words and tables. */
public record Correctness(Verification result) {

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

  Answer answer() {
    String sentence = items().map(items -> items + " ").orElse("") + caveats();
    return !result.findings().isEmpty()
        ? new Answer("Is it right?", "✗ No.", "failed", sentence)
        : result.conclusive()
            ? new Answer("Is it right?", "✓ Yes, where judged.", "passed", sentence)
            : new Answer("Is it right?", "? Not shown.", "open", sentence);
  }

  private static <T> Columns<T> tallies(Columns<T> columns, Function<T, Tally> tally) {
    return columns
        .count("Judged", row -> tally.apply(row).judged())
        .count("Wrong", row -> tally.apply(row).wrong())
        .count("Unconfirmed", row -> tally.apply(row).unconfirmed())
        .count("Undecided", row -> tally.apply(row).undecided())
        .count("Unsupported", row -> tally.apply(row).unsupported())
        .count("Skipped", row -> tally.apply(row).skipped());
  }

  public Sheet counts() {
    return tallies(
            new Columns<>(result.solvers()).words("Solver", Verification.SolverRecord::name),
            Verification.SolverRecord::total)
        .sheet(Sheet.Name.SOLVERS);
  }

  /**
   * The page has a column a family. The file has a line for each solver and family, with all
   * counts.
   */
  public Sheet families() {
    List<String> families =
        result.solvers().stream()
            .flatMap(solver -> solver.families().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    Function<Tally, String> cell =
        tally ->
            Figures.count(tally.judged())
                + (tally.wrong() == 0 ? "" : " (✗ " + Figures.count(tally.wrong()) + ")");
    Grid shown =
        new Grid(
            Stream.concat(Stream.of("Solver"), families.stream()).toList(),
            1,
            result.solvers().stream()
                .map(
                    solver ->
                        Stream.concat(
                                Stream.of(solver.name()),
                                families.stream()
                                    .map(
                                        family ->
                                            cell.apply(
                                                solver
                                                    .families()
                                                    .getOrDefault(family, Tally.NONE))))
                            .toList())
                .toList());
    record Row(String solver, String family, Tally tally) {}
    List<Row> rows =
        result.solvers().stream()
            .flatMap(
                solver ->
                    solver.families().entrySet().stream()
                        .map(family -> new Row(solver.name(), family.getKey(), family.getValue())))
            .toList();
    return new Sheet(
        Sheet.Name.FAMILIES,
        shown,
        tallies(
                new Columns<>(rows).words("Solver", Row::solver).words("Demand", Row::family),
                Row::tally)
            .sheet(Sheet.Name.FAMILIES)
            .data());
  }

  public List<Evidence> findings() {
    return result.findings().stream().map(Evidence::new).toList();
  }

  public Sheet findingsSheet() {
    return new Columns<>(result.findings())
        .words("Solver", Finding::solver)
        .words("Kind", finding -> finding.kind().label())
        .words("Rule", Finding::rule)
        .words("Fault", Finding::message)
        .words("Instance", finding -> finding.instance().toString())
        .words("Replay", Finding::replay)
        .words("Error output", Finding::errorOutput)
        .count("Occurrences", Finding::occurrences)
        .sheet(Sheet.Name.FINDINGS);
  }

  /** For a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder(counts().shown().text());
    Stream.of(share(), selfChecks())
        .filter(line -> !line.isEmpty())
        .forEach(line -> text.append(line).append('\n'));
    for (Evidence finding : findings()) {
      text.append('\n').append(Escapes.terminal(finding.headline())).append('\n');
      finding.lines().forEach(line -> text.append("  ").append(line).append('\n'));
    }
    text.append('\n').append(Escapes.terminal(verdict())).append('\n');
    items().ifPresent(sentence -> text.append(sentence).append('\n'));
    return text.toString();
  }
}
