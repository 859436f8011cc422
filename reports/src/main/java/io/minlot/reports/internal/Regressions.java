package io.minlot.reports.internal;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.minlot.results.internal.Comparison;
import io.minlot.results.internal.Comparison.Verdict;
import io.minlot.results.internal.Comparisons;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison of two runs, put into words and tables. */
public record Regressions(Comparisons result) {
  /** More rows than this make a pull request unreadable. */
  private static final int MARKDOWN_ROWS = 60;

  public String verdict() {
    if (result.common() == 0) {
      return "Not compared: the two runs have no result in common.";
    }
    long regressed = result.count(Verdict.REGRESSED);
    String rest =
        Arrays.stream(Verdict.values())
            .filter(verdict -> verdict != Verdict.REGRESSED && result.count(verdict) > 0)
            .map(verdict -> Figures.count(result.count(verdict)) + " " + verdict.label())
            .collect(joining(", "));
    return (regressed == 0 ? "No regression shown" : Figures.count(regressed, "regression"))
        + " in "
        + Figures.count(result.common(), "benchmark")
        + (rest.isEmpty() ? "" : " (" + rest + ")")
        + ".";
  }

  List<Comparison> worstFirst() {
    return result.comparisons().stream()
        .sorted(
            Comparator.comparing(Comparison::verdict)
                .thenComparing(comparison -> -requireNonNullElse(comparison.ratio(), 1.0)))
        .toList();
  }

  /** Names results by what tells them apart. */
  Labels labels() {
    return new Labels(result.comparisons().stream().map(Regressions::parts).toList());
  }

  static Labels.Parts parts(Comparison comparison) {
    return new Labels.Parts(comparison.benchmark(), comparison.params(), comparison.mode());
  }

  public Grid table() {
    return table(worstFirst());
  }

  private Grid table(List<Comparison> comparisons) {
    Labels labels = labels();
    return new Grid(
        List.of(
            "Verdict", "Benchmark", "Baseline", "Current", "Time ratio", "Interval", "Threshold"),
        2,
        comparisons.stream()
            .map(
                comparison ->
                    List.of(
                        comparison.verdict().label(),
                        labels.of(parts(comparison)),
                        time(comparison.baselineNanos()),
                        time(comparison.currentNanos()),
                        comparison.estimate().map(Figures::ratio).orElse(""),
                        comparison
                            .estimate()
                            .map(ratio -> Figures.interval(ratio, Figures::rounded))
                            .orElse(""),
                        Figures.percent(comparison.threshold())))
            .toList());
  }

  private static String time(@Nullable Double nanos) {
    return nanos == null ? "" : Figures.time(nanos);
  }

  public String method() {
    return "The ratio is the time of "
        + result.current()
        + " over that of "
        + result.baseline()
        + ", so above 1 is slower. The intervals hold together with 95% confidence.";
  }

  /** For a terminal. */
  public String text() {
    return table().text()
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
                        comparison.verdict() != Verdict.UNCHANGED
                            && comparison.verdict() != Verdict.INCONCLUSIVE));
    List<Comparison> changed = byChange.getOrDefault(true, List.of());
    List<Comparison> others = byChange.getOrDefault(false, List.of());
    StringJoiner blocks = new StringJoiner("\n").add("**" + Escapes.markdown(verdict()) + "**\n");
    if (!changed.isEmpty()) {
      blocks.add(table(changed).markdown(MARKDOWN_ROWS));
    }
    if (!others.isEmpty()) {
      blocks
          .add("<details><summary>" + others.size() + " inconclusive or unchanged</summary>\n")
          .add(table(others).markdown(MARKDOWN_ROWS))
          .add("</details>\n");
    }
    Stream.concat(Stream.of(method()), result.caveats().stream())
        .forEach(line -> blocks.add(Escapes.markdown(line) + "\n"));
    return blocks.toString();
  }
}
