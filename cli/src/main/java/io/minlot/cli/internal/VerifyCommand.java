package io.minlot.cli.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.crosscheck.internal.Campaign;
import io.minlot.crosscheck.internal.CampaignRun;
import io.minlot.crosscheck.internal.CampaignSettings;
import io.minlot.crosscheck.internal.Stop;
import io.minlot.instances.internal.Item;
import io.minlot.reports.internal.Correctness;
import io.minlot.reports.internal.Figures;
import io.minlot.reports.internal.JUnitReport;
import io.minlot.results.internal.ResultFiles;
import io.minlot.results.internal.Verification;
import io.minlot.solver.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.LongConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minlot verify}. */
@Command(
    name = "verify",
    description =
        "Cross-check the solvers, ours or yours, on generated instances and on your own demand.",
    footer = {
      "  minlot verify",
      "  minlot verify --solvers as-printed,enumerate",
      "  minlot verify --candidate 'python3 examples/candidate.py' --time 30s",
      "  minlot verify --exhaustive --max-horizon 5 --shard 1/4",
      "  minlot verify --input examples/weekly-demand.csv --min-lot 40"
    })
final class VerifyCommand implements Callable<Integer> {
  @Mixin private final CampaignOptions options = new CampaignOptions();

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Check the findings of a verify.json again, or a file of the line protocol.")
  private Optional<Path> replay = Optional.empty();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Converters.Shard.class,
      description = "Check only part I of N. minlot merge joins the parts.")
  private Verification.Shards shard = Verification.Shards.WHOLE;

  @Mixin private final RunOptions run = new RunOptions();
  private final Terminal terminal;

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Item> items = new ArrayList<>(run.demand.items(terminal));
    Optional<ReplayFile> replayed = replay.map(ReplayFile::read);
    replayed.ifPresent(file -> items.addAll(file.items()));
    List<String> solvers =
        run.solverNames.isEmpty()
            ? replayed.map(ReplayFile::solvers).orElse(List.of())
            : run.solverNames;
    CampaignSettings settings =
        options.settings(run, solvers, items, replayed.isPresent() || run.demand.isInline());
    return show(
        terminal, verify(terminal, settings.campaign(items), options, shard, run.out), run.out);
  }

  /** Runs a campaign and saves its result, even if it is interrupted. */
  static Verification verify(
      Terminal terminal,
      Campaign campaign,
      CampaignOptions options,
      Verification.Shards shard,
      Path folder) {
    ResultFiles.prepare(folder);
    long size = campaign.size();
    terminal.note(
        "Cross-checking "
            + campaign.panel().solvers().stream().map(Solver::name).collect(joining(", "))
            + (size >= CampaignSettings.ENDLESS
                ? " until the time is up"
                : " on " + (shard.of() > 1 ? "a shard of " : "") + Figures.count(size, "instance"))
            + ".");
    Stop stop = options.time.map(Stop::after).orElseGet(Stop::atTheEnd);
    try (campaign;
        Progress progress = new Progress(terminal, "Cross-check", size / shard.of())) {
      LongConsumer advance =
          instances -> {
            progress.advance(instances);
            progress.reach(stop.elapsed());
          };
      return Interruption.during(
          stop::interrupt,
          () ->
              save(
                  new CampaignRun(campaign, stop)
                      .run(shard, options.threads, advance, terminal.command()),
                  folder));
    }
  }

  static Verification save(Verification result, Path folder) {
    ResultFiles.writeJson(folder.resolve(Verification.FILE), result);
    ResultFiles.writeText(
        folder.resolve(JUnitReport.FILE), JUnitReport.render(new Correctness(result)));
    return result;
  }

  static int show(Terminal terminal, Verification result, Path folder) {
    terminal.out().print(new Correctness(result).text());
    terminal.out().println("Result: " + folder.resolve(Verification.FILE));
    return exitCode(result);
  }

  static int exitCode(Verification result) {
    return !result.findings().isEmpty()
        ? Exit.ANSWER_IS_NO
        : result.conclusive() ? Exit.OK : Exit.NOT_DONE;
  }
}
