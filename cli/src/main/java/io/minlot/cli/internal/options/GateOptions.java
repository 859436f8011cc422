package io.minlot.cli.internal.options;

import io.minlot.bench.internal.statistics.Judge;
import io.minlot.bench.internal.statistics.Thresholds;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.reports.internal.content.Regressions;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.files.ResultFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** How two runs are judged, and how the verdict is shown. */
public final class GateOptions {
  /** The forms of output. */
  enum Format {
    TABLE,
    MARKDOWN,
    JSON
  }

  /** What can be made to fail too. */
  enum Strictness {
    INCONCLUSIVE,
    REMOVED,
    ALLOCATION;

    boolean holdsFor(Comparison comparison) {
      return this == ALLOCATION
          ? comparison.allocatesMore()
          : name().equals(comparison.verdict().name());
    }
  }

  @Option(
      names = "--threshold",
      paramLabel = "[TEXT=]N%%",
      description =
          "The change that matters (default: 5%%), for all results or for those whose name or"
              + " parameters hold TEXT. May be repeated.")
  private List<String> thresholds = new ArrayList<>();

  @Option(
      names = "--fail-on",
      split = ",",
      paramLabel = "inconclusive|removed|allocation",
      description =
          "Exit 1 on these verdicts too, or if allocation grows by more than the threshold.")
  private List<Strictness> failOn = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "table|markdown|json",
      description = "The form of the output (default: table).")
  private Format format = Format.TABLE;

  public Judge judge() {
    return new Judge(Thresholds.parse(thresholds));
  }

  /** Saves and shows a comparison, and returns the exit code. */
  public int conclude(Terminal terminal, Comparisons result, Path folder) {
    ResultFiles.prepare(folder);
    ResultFiles.writeJson(folder.resolve(Comparisons.FILE), result);
    Regressions regressions = new Regressions(result);
    show(terminal, regressions::text, regressions::markdown, result);
    if (result.common() == 0) {
      terminal.note(
          "minlot: nothing was compared. Results are matched by benchmark, parameters, mode and"
              + " threads.");
      return Exit.NOT_DONE;
    }
    return result.comparisons().stream().anyMatch(this::fails) ? Exit.ANSWER_IS_NO : Exit.OK;
  }

  public boolean fails(Comparison comparison) {
    return comparison.verdict() == Comparison.Verdict.REGRESSED
        || failOn.stream().anyMatch(also -> also.holdsFor(comparison));
  }

  /** Prints a result in the form that was asked for. */
  public void show(
      Terminal terminal, Supplier<String> table, Supplier<String> markdown, Object result) {
    terminal
        .out()
        .print(
            switch (format) {
              case TABLE -> table.get();
              case MARKDOWN -> markdown.get();
              case JSON -> ResultFiles.json(result);
            });
  }
}
