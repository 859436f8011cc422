package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.bisect.Bisect;
import io.minlot.cli.internal.options.RaceOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.hosting.internal.versions.Commit;
import io.minlot.hosting.internal.versions.Versions;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.content.Culprit;
import io.minlot.results.internal.benchmarks.Bisection;
import io.minlot.results.internal.files.ResultFiles;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minlot bisect}. */
@Command(
    name = "bisect",
    description = "Find the first commit that is slower, or wrong.",
    footer = {
      "  minlot bisect --repo . --good v1.2 --bad HEAD --candidate 'python3 solver.py'",
      "  minlot bisect --repo . --good v1.2 --bad main --build 'mvn -q package' --plugin"
          + " target/mine.jar",
      "  minlot bisect --good HEAD~20 --bad HEAD --horizons 52 --distributions bulk"
    })
public final class BisectCommand implements Callable<Integer> {
  @Option(
      names = "--good",
      required = true,
      paramLabel = "REF",
      description = "A commit that is right, and as fast as it should be.")
  private String good = "";

  @Option(
      names = "--bad",
      required = true,
      paramLabel = "REF",
      description = "A later one that is slower, or wrong.")
  private String bad = "";

  @Mixin private final RaceOptions options = new RaceOptions();
  private final Terminal terminal;

  public BisectCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Bisection result =
        Interruption.interruptibly(
            () -> {
              try (Versions versions = new Versions(options.recipe(), terminal::note)) {
                return search(new GateSteps(terminal, options, versions), versions);
              }
            });
    ResultFiles.writeJson(options.run.out.resolve(Bisection.FILE), result);
    Culprit culprit = new Culprit(result);
    options.gate.show(terminal, culprit::text, culprit::markdown, result);
    terminal.note("Result: " + options.run.out.resolve(Bisection.FILE));
    if (result.commit() != null) {
      return Exit.ANSWER_IS_NO;
    }
    return result.steps().get(0).result() == Bisection.Result.GOOD ? Exit.OK : Exit.NOT_DONE;
  }

  private Bisection search(GateSteps steps, Versions versions) {
    steps.refuseWhatNoCommitReplaces();
    Commit first = versions.commit("--good", good, "not a git ref");
    List<Commit> commits =
        versions.repository().between(first, versions.commit("--bad", bad, "not a git ref"));
    if (commits.isEmpty()) {
      throw new BadInputException(
          "--bad "
              + BadInputException.quote(bad)
              + " does not descend from --good "
              + BadInputException.quote(good)
              + ". Name an earlier commit of its history as --good; git merge-base finds one.");
    }
    steps.prepareResults();
    options.run.out.resolve(Bisection.FILE).toFile().delete();
    terminal.note("Searching " + Figures.count(commits.size(), "commit") + ".");
    return new Bisect(
            first, commits, new BisectSteps(terminal, options, steps, versions).against(first))
        .search(terminal.command());
  }
}
