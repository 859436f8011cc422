package io.minlot.cli.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.crosscheck.internal.Campaign;
import io.minlot.crosscheck.internal.CampaignRun;
import io.minlot.reports.internal.Correctness;
import io.minlot.reports.internal.Figures;
import io.minlot.results.internal.ResultFiles;
import io.minlot.results.internal.Verification;
import io.minlot.solver.Solver;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minlot verify}. */
@Command(
    name = "verify",
    description = "Cross-check the solvers on random instances, and on your own demand.",
    footer = {
      "  minlot verify",
      "  minlot verify --solvers sweep,scip --instances 200 --seed 7",
      "  minlot verify --input examples/weekly-demand.csv --columns W1..W12 --min-lot 40"
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private final CampaignOptions campaign = new CampaignOptions();
  @Mixin private final RunOptions run = new RunOptions();

  private final Terminal terminal;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Verification result =
        verify(terminal, campaign.campaign(run, run.demand.items(terminal)), campaign, run.out);
    terminal.out().print(new Correctness(result).text());
    terminal.out().println("Result: " + run.out.resolve(Verification.FILE));
    return exitCode(result);
  }

  /** Runs a campaign and saves its result. */
  static Verification verify(
      Terminal terminal, Campaign campaign, CampaignOptions options, Path folder) {
    ResultFiles.prepare(folder);
    terminal.note(
        "Cross-checking "
            + campaign.panel().solvers().stream().map(Solver::name).collect(joining(", "))
            + " on "
            + Figures.count(campaign.size(), "instance")
            + ".");
    try (Progress progress = new Progress(terminal, "Cross-check", campaign.size())) {
      Verification result =
          new CampaignRun(campaign)
              .run(options.threads, progress::advance, new ReplayCommand(), terminal.command());
      ResultFiles.writeJson(folder.resolve(Verification.FILE), result);
      return result;
    }
  }

  static int exitCode(Verification result) {
    return !result.findings().isEmpty()
        ? Exit.ANSWER_IS_NO
        : result.conclusive() ? Exit.OK : Exit.NOT_DONE;
  }
}
