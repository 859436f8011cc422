package io.minlot.reports.internal.content;

import static java.util.stream.Collectors.joining;

import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.results.internal.benchmarks.Bisection;
import java.util.List;

/** The end of a search through commits, put into words and a table. */
public record Culprit(Bisection result) {
  private static final int SHORT_HASH = 12;
  private static final int MARKDOWN_ROWS = 60;

  private static String shortened(String hash) {
    return hash.substring(0, SHORT_HASH);
  }

  public String verdict() {
    List<String> suspects = result.suspects();
    if (suspects.isEmpty()) {
      return result.steps().get(0).result() == Bisection.Result.GOOD
          ? "Nothing to find: "
              + shortened(result.bad())
              + " is neither slower than "
              + shortened(result.good())
              + " nor wrong."
          : "Nothing was searched: "
              + shortened(result.bad())
              + " is not shown to be slower or wrong.";
    }
    String last = suspects.get(suspects.size() - 1);
    String start =
        "The first commit that is "
            + (result.reason() == Bisection.Result.WRONG ? "wrong" : "slower")
            + " is ";
    if (suspects.size() > 1) {
      return start
          + "one of "
          + Figures.count(suspects.size())
          + ", from "
          + shortened(suspects.get(0))
          + " to "
          + shortened(last)
          + ". The evidence does not say which.";
    }
    return start
        + last
        + result.steps().stream()
            .filter(step -> step.commit().equals(last))
            .map(step -> ": " + step.subject())
            .collect(joining());
  }

  private Grid steps() {
    List<String> header = List.of("Commit", "Subject", "Result", "Evidence");
    return new Grid(
        header,
        header.size(),
        result.steps().stream()
            .map(
                step ->
                    List.of(
                        shortened(step.commit()),
                        step.subject(),
                        step.result().label(),
                        step.evidence()))
            .toList());
  }

  /** For a terminal. */
  public String text() {
    return steps().text() + "\n" + Escapes.terminal(verdict()) + "\n";
  }

  public String markdown() {
    return "**" + Escapes.markdown(verdict()) + "**\n\n" + steps().markdown(MARKDOWN_ROWS);
  }
}
