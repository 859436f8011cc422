package io.minlot.cli.internal.commands;

import io.minlot.cli.internal.options.CampaignOptions;
import io.minlot.cli.internal.options.Converters;
import io.minlot.cli.internal.options.RunOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Progress;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.gaps.Measurement;
import io.minlot.crosscheck.internal.settings.ReplayFile;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.content.Heuristics;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.files.Shell;
import io.minlot.results.internal.gaps.Gaps;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Model;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minlot gaps}. */
@Command(
    name = "gaps",
    description = "Measure how far heuristics are from the optimum: yours, or the rules of thumb.",
    footer = {
      "  minlot gaps --model wagner-whitin --search 30s",
      "  minlot gaps --candidate 'python3 heuristic.py' --fail-above 5%%",
      "  minlot gaps --input examples/weekly-demand.csv --min-lot 40 "
    })
public final class GapsCommand implements Callable<Integer> {
  @Option(
      names = "--search",
      paramLabel = "TIME",
      converter = Converters.TimeSpan.class,
      description = "Then spend this long climbing towards the solvers' worst cases, such as 30s.")
  private Optional<Duration> search = Optional.empty();

  @Option(
      names = "--fail-above",
      paramLabel = "PERCENT",
      converter = Converters.Percentage.class,
      description = "Exit 1 if a solver's mean gap is above this, such as 5%%.")
  private Optional<Double> failAbove = Optional.empty();

  @Mixin private final CampaignOptions options = new CampaignOptions();
  @Mixin private final RunOptions run = new RunOptions();

  private final Terminal terminal;

  public GapsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Item> items = run.demand.items(terminal);
    try (Campaign campaign =
        options
            .settings(run, run.solverNames, items, !items.isEmpty(), Model.CLASSIC)
            .measurement(items)) {
      Path folder = ReplayFile.folderFor(run.out, Gaps.FILE, Optional.empty(), terminal.command());
      ResultFiles.prepare(folder);
      campaign.notes().forEach(terminal::note);
      Stop stop = options.time.map(Stop::after).orElseGet(Stop::atTheEnd);
      Gaps gaps =
          Interruption.during(
              stop::interrupt,
              () -> measure(new Measurement(campaign, items, stop), campaign.size(), stop));
      ResultFiles.writeJson(folder.resolve(Gaps.FILE), gaps);
      terminal.out().print(new Heuristics(gaps).text());
      terminal
          .out()
          .println(
              "Result: "
                  + folder.resolve(Gaps.FILE)
                  + ". For charts, run: "
                  + Shell.command(List.of("report", folder.toString())));
      return gaps.failed() ? Exit.ANSWER_IS_NO : gaps.conclusive() ? Exit.OK : Exit.NOT_DONE;
    }
  }

  private Gaps measure(Measurement measurement, long size, Stop stop) {
    Verification examined;
    try (Progress progress = new Progress(terminal, "Gaps", size)) {
      examined =
          measurement.examine(
              options.threads,
              instances -> {
                progress.advance(instances);
                progress.reach(stop.elapsed());
              },
              terminal.command());
    }
    search.ifPresent(
        time -> terminal.note("Searching for worse cases, for " + Figures.duration(time) + "."));
    return measurement.conclude(examined, search, failAbove);
  }
}
