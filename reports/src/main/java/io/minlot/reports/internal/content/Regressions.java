package io.minlot.reports.internal.content;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.charts.Chart;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.reports.internal.tables.Columns;
import io.minlot.reports.internal.tables.Sheet;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Comparison.Verdict;
import io.minlot.results.internal.benchmarks.Comparisons;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison of two runs, put into words and tables. */
public record Regressions(Comparisons result) {
  /** More rows than this make a pull request unreadable. */
  private static final int MARKDOWN_ROWS = 60;

  public String verdict() {
    if (result.common() == 0) {
      return "Not compared: the two runs have no result in common.";
    }
    long regressed = result.count(Verdict.REGRESSED);
    long allocating = result.comparisons().stream().filter(Comparison::allocatesMore).count();
    String rest =
        Arrays.stream(Verdict.values())
            .filter(verdict -> verdict != Verdict.REGRESSED && result.count(verdict) > 0)
            .map(verdict -> Figures.count(result.count(verdict)) + " " + verdict.label())
            .collect(joining(", "));
    return (regressed == 0 ? "No regression shown" : Figures.count(regressed, "regression"))
        + " in "
        + Figures.count(result.common(), "benchmark")
        + (rest.isEmpty() ? "" : " (" + rest + ")")
        + "."
        + (allocating == 0
            ? ""
            : " Allocation grew past the threshold in " + Figures.count(allocating) + ".");
  }

  List<Comparison> worstFirst() {
    return result.comparisons().stream()
        .sorted(
            Comparator.comparing(Comparison::verdict)
                .thenComparing(comparison -> -requireNonNullElse(comparison.ratio(), 1.0)))
        .toList();
  }

  private Function<Comparison, String> labels() {
    Labels labels = new Labels(result.comparisons().stream().map(Labels.Parts::of).toList());
    return comparison -> labels.of(Labels.Parts.of(comparison));
  }

  Answer answer() {
    String question = "Did it get slower?";
    Optional<Comparison> worst =
        worstFirst().stream()
            .filter(comparison -> comparison.verdict() == Verdict.REGRESSED)
            .findFirst();
    if (worst.isPresent()) {
      return new Answer(
          question,
          "✗ Yes.",
          "failed",
          "The worst is "
              + labels().apply(worst.get())
              + worst
                  .get()
                  .estimate()
                  .map(ratio -> ", which takes " + Unit.RATIO.withInterval(ratio) + " the time.")
                  .orElse(", which no longer answers in time."));
    }
    long open = result.count(Verdict.INCONCLUSIVE);
    return open == 0 && result.common() > 0
        ? new Answer(
            question, "✓ No.", "passed", "Every benchmark is faster, or within its threshold.")
        : new Answer(
            question,
            "? Not shown.",
            "open",
            result.common() == 0
                ? "Nothing could be compared."
                : "Of "
                    + Figures.count(result.common(), "benchmark")
                    + ", "
                    + open
                    + " measured too noisily to say.");
  }

  public Sheet sheet() {
    return sheet(worstFirst());
  }

  private Sheet sheet(List<Comparison> comparisons) {
    Columns<Comparison> columns =
        new Columns<>(comparisons)
            .words("Verdict", comparison -> comparison.verdict().label())
            .words("Benchmark", labels())
            .figure(
                "Baseline",
                Unit.TIME,
                comparison -> Optional.ofNullable(comparison.baselineNanos()))
            .figure(
                "Current", Unit.TIME, comparison -> Optional.ofNullable(comparison.currentNanos()))
            .estimate("Time ratio", "Interval", Unit.RATIO, Comparison::estimate)
            .figure("Threshold", Unit.SHARE, comparison -> Optional.of(comparison.threshold()));
    if (result.comparisons().stream().anyMatch(comparison -> comparison.currentBytes() != null)) {
      columns
          .figure(
              "Allocation",
              Unit.BYTES,
              comparison -> Optional.ofNullable(comparison.currentBytes()))
          .figure(
              "Allocation ratio",
              Unit.RATIO,
              comparison -> Optional.ofNullable(comparison.allocationRatio()));
    }
    return columns.sheet(Sheet.Name.REGRESSIONS);
  }

  /** One chart of the results that both runs have, or none. */
  public List<Chart> charts() {
    Function<Comparison, String> label = labels();
    Chart chart =
        Chart.rows("Time ratios against the threshold")
            .axis("x", "Current time over baseline time", Unit.RATIO, true);
    for (Comparison comparison : worstFirst()) {
      String verdict = comparison.verdict().label();
      comparison
          .estimate()
          .ifPresent(
              ratio ->
                  chart.row(
                      verdict + ": " + label.apply(comparison),
                      verdict,
                      ratio,
                      1 + comparison.threshold(),
                      Unit.RATIO.withInterval(ratio)));
    }
    return result.common() == 0 ? List.of() : List.of(chart);
  }

  public String method() {
    return "The ratio is the time of "
        + result.current()
        + " over that of "
        + result.baseline()
        + ", so above 1 is slower. "
        + (Boolean.TRUE.equals(result.paired())
            ? "The interval of an unchanged benchmark is that of a 95% test of equivalence. Any"
                + " others hold together with 95% confidence."
            : "The intervals hold together with 95% confidence.");
  }

  /** For a terminal. */
  public String text() {
    return sheet().shown().text()
        + "\n"
        + Stream.of(List.of(method()), result.caveats(), List.of(verdict()))
            .flatMap(List::stream)
            .map(line -> Escapes.terminal(line) + "\n")
            .collect(joining());
  }

  /** For a pull request: what changed is on show, and the rest is folded away. */
  public String markdown() {
    Map<Boolean, List<Comparison>> byChange =
        worstFirst().stream()
            .collect(
                Collectors.partitioningBy(
                    comparison ->
                        comparison.allocatesMore()
                            || (comparison.verdict() != Verdict.UNCHANGED
                                && comparison.verdict() != Verdict.INCONCLUSIVE)));
    List<Comparison> changed = byChange.getOrDefault(true, List.of());
    List<Comparison> others = byChange.getOrDefault(false, List.of());
    StringJoiner blocks = new StringJoiner("\n").add("**" + Escapes.markdown(verdict()) + "**\n");
    if (!changed.isEmpty()) {
      blocks.add(sheet(changed).shown().markdown(MARKDOWN_ROWS));
    }
    if (!others.isEmpty()) {
      blocks
          .add("<details><summary>" + others.size() + " inconclusive or unchanged</summary>\n")
          .add(sheet(others).shown().markdown(MARKDOWN_ROWS))
          .add("</details>\n");
    }
    Stream.concat(Stream.of(method()), result.caveats().stream())
        .forEach(line -> blocks.add(Escapes.markdown(line) + "\n"));
    return blocks.toString();
  }

  /** The worst row, in a sentence. */
  public String worst() {
    return worstFirst().stream()
        .findFirst()
        .map(
            worst ->
                labels().apply(worst)
                    + ": "
                    + worst
                        .estimate()
                        .map(Unit.RATIO::withInterval)
                        .orElse(worst.verdict().label()))
        .orElse("nothing was timed");
  }
}
