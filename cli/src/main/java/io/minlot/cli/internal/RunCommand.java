package io.minlot.cli.internal;

import io.minlot.bench.internal.Matrix;
import io.minlot.bench.internal.Profile;
import io.minlot.crosscheck.internal.Campaign;
import io.minlot.instances.internal.Item;
import io.minlot.reports.internal.Correctness;
import io.minlot.reports.internal.Escapes;
import io.minlot.reports.internal.Report;
import io.minlot.reports.internal.SavedRun;
import io.minlot.reports.internal.Speed;
import io.minlot.results.internal.Verification;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minlot run}. */
@Command(
    name = "run",
    description = "Cross-check the solvers, time them and write a report.",
    footer = {"  minlot run", "  minlot run --input examples/weekly-demand.csv --min-lot 40"})
final class RunCommand implements Callable<Integer> {
  @Mixin private final RunOptions run = new RunOptions();
  @Mixin private final CampaignOptions campaign = new CampaignOptions();
  @Mixin private final MatrixOptions matrix = new MatrixOptions(Profile.QUICK);

  private final Terminal terminal;

  RunCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Item> items = run.demand.items(terminal);
    // Both parts are planned before either runs, so that a wrong option costs no wait.
    Matrix timed = matrix.matrix(run, items, true);
    Campaign checked =
        campaign.settings(run, run.solverNames, items, run.demand.isInline()).campaign(items);
    Verification verification =
        VerifyCommand.verify(terminal, checked, campaign, Verification.Shards.WHOLE, run.out);
    if (Interruption.happened()) {
      return VerifyCommand.show(terminal, verification, run.out);
    }
    Correctness correctness = new Correctness(verification);
    Optional<Speed> speed = Optional.empty();
    if (verification.findings().isEmpty()) {
      speed = Optional.of(BenchCommand.bench(terminal, timed, run));
    } else {
      terminal.note("Nothing is timed until the findings are mended.");
    }
    Report report =
        Report.of(
            List.of(
                new SavedRun(
                    run.out.toString(),
                    Optional.of(verification),
                    speed.map(Speed::results).orElse(List.of()),
                    speed.flatMap(Speed::run),
                    Optional.empty())));
    Path page = report.write(run.out);
    terminal.out().print(correctness.text());
    speed.stream()
        .flatMap(part -> part.headlines().stream())
        .map(Escapes::terminal)
        .forEach(terminal.out()::println);
    terminal.out().println("Report: " + page.toAbsolutePath().normalize());
    return speed.isPresent() && speed.get().results().isEmpty()
        ? Exit.NOT_DONE
        : VerifyCommand.exitCode(verification);
  }
}
