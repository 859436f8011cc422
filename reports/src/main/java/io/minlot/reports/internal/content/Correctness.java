package io.minlot.reports.internal.content;

import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Setup;
import io.minlot.results.internal.verification.Tally;
import io.minlot.results.internal.verification.Verification;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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

  /** How many of the user's own items were judged, and which named solvers fell short of that. */
  public Optional<String> items() {
    return result.solvers().stream()
        .map(Verification.SolverRecord::onItems)
        .filter(tally -> tally.offered() > 0)
        .max(Comparator.comparing(Tally::judged))
        .map(
            most ->
                "Of your "
                    + Figures.count(most.offered(), "item")
                    + ", "
                    + Figures.count(most.judged())
                    + " had answers that could be judged"
                    + result.solvers().stream()
                        .filter(
                            solver ->
                                solver.required() && solver.onItems().judged() < most.judged())
                        .map(
                            solver ->
                                "; for "
                                    + solver.name()
                                    + ", "
                                    + Figures.count(solver.onItems().judged()))
                        .collect(joining())
                    + ".");
  }

  /** What was judged, and by what. */
  public String basis() {
    Tally all = all();
    return Figures.count(all.judged(), "answer")
        + " judged: "
        + Figures.count(all.agreed() - all.proved())
        + " confirmed by a reference, "
        + Figures.count(all.proved())
        + " by a proof"
        + (all.wrong() == 0 ? "." : ", and " + Figures.count(all.wrong()) + " wrong.");
  }

  private Tally all() {
    return result.solvers().stream()
        .map(Verification.SolverRecord::total)
        .reduce(Tally.NONE, Tally::plus);
  }

  /** What the verdict does not cover: for each solver that the user named, and over all. */
  public List<String> caveats() {
    List<String> lines = new ArrayList<>();
    result.solvers().stream()
        .filter(solver -> solver.required() && solver.total().judged() < solver.total().offered())
        .forEach(
            solver ->
                lines.add(
                    "Not judged for " + solver.name() + ": " + unjudged(solver.total()) + "."));
    if (result.solvers().stream()
        .anyMatch(
            solver -> !solver.required() && solver.total().judged() < solver.total().offered())) {
      lines.add("Not judged over all solvers: " + unjudged(all()) + ".");
    }
    return lines;
  }

  /** The counts of the answers that were not judged, without those that are 0. */
  static String unjudged(Tally tally) {
    return Stream.of(
            Map.entry("undecided", tally.undecided()),
            Map.entry("unconfirmed", tally.unconfirmed()),
            Map.entry("unsupported", tally.unsupported()),
            Map.entry("skipped", tally.skipped()))
        .filter(count -> count.getValue() > 0)
        .map(count -> Figures.count(count.getValue()) + " " + count.getKey())
        .collect(joining(", "));
  }

  /** The terms of the generated instances, if the file records them. */
  public String model() {
    Setup setup = result.setup();
    return setup == null
            || result.solvers().stream().noneMatch(Verification.SolverRecord::metGenerated)
        ? ""
        : setup.fit().orElse("Instances are drawn as with " + Setup.option(setup.model()) + ".");
  }

  public List<String> advice() {
    return Advice.on(result);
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
        : "Answers beyond the references also went through "
            + Figures.count(made, "check")
            + " against related instances.";
  }

  Answer answer() {
    String sentence =
        items().map(items -> items + " ").orElse("")
            + basis()
            + (all().undecided() + all().unconfirmed() == 0
                ? ""
                : " "
                    + Figures.count(all().undecided() + all().unconfirmed())
                    + " stayed undecided or unconfirmed.");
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
        .count("Skipped", row -> tally.apply(row).skipped())
        .count("Proved", row -> tally.apply(row).proved());
  }

  /** What was judged of each solver, and by what. */
  public Grid judged() {
    return new Columns<>(result.solvers())
        .words("Solver", Verification.SolverRecord::name)
        .count("Judged", row -> row.total().judged())
        .figure(
            "Share",
            Unit.SHARE,
            row ->
                Optional.of(
                    Math.floor(
                            1e4
                                * (double) row.total().judged()
                                / (double) Math.max(1, row.total().offered()))
                        / 1e4))
        .count("By a reference", row -> row.total().agreed() - row.total().proved())
        .count("By a proof", row -> row.total().proved())
        .count("Wrong", row -> row.total().wrong())
        .sheet(Sheet.Name.SOLVERS)
        .shown();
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
    StringBuilder text = new StringBuilder(judged().text());
    Stream.concat(caveats().stream(), Stream.of(share(), selfChecks()))
        .map(Escapes::terminal)
        .filter(line -> !line.isEmpty())
        .forEach(line -> text.append(line).append('\n'));
    findings().forEach(finding -> text.append(finding.text()));
    text.append('\n').append(Escapes.terminal(verdict())).append('\n');
    items().ifPresent(sentence -> text.append(sentence).append('\n'));
    advice().forEach(line -> text.append(Escapes.terminal(line)).append('\n'));
    return text.toString();
  }
}
