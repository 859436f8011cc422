package io.minlot.cli.internal.commands;

import static java.util.stream.Collectors.joining;

import io.minlot.cli.internal.options.CampaignOptions;
import io.minlot.cli.internal.options.Converters;
import io.minlot.cli.internal.options.RunOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Progress;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.CampaignRun;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.settings.CampaignSettings;
import io.minlot.crosscheck.internal.settings.Job;
import io.minlot.crosscheck.internal.settings.ReplayFile;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.content.Correctness;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Model;
import io.minlot.solver.Solver;
import java.io.IOException;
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
public final class VerifyCommand implements Callable<Integer> {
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

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description =
          "Run on Apache Spark, such as local[2] or spark://host:7077. A killed campaign resumes.")
  private Optional<String> sparkMaster = Optional.empty();

  @Option(
      names = "--spark-job",
      paramLabel = "FILE",
      description = "Run nothing, but write the campaign to a file for spark-submit.")
  private Optional<Path> sparkJob = Optional.empty();

  @Mixin private final RunOptions run = new RunOptions();
  private final Terminal terminal;

  public VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Item> items = new ArrayList<>(run.demand.items(terminal));
    Optional<ReplayFile> replayed = replay.map(file -> ReplayFile.read(file, terminal::note));
    replayed.ifPresent(file -> items.addAll(file.items()));
    List<String> solvers =
        run.solverNames.isEmpty()
            ? replayed.map(ReplayFile::solvers).orElse(List.of())
            : run.solverNames;
    CampaignSettings asked =
        options.settings(
            run, solvers, items, replayed.isPresent() || run.demand.isInline(), Model.CLASSIC);
    Roster roster =
        replayed.flatMap(ReplayFile::setup).map(asked.roster()::or).orElse(asked.roster());
    CampaignSettings settings = asked.withRoster(roster).fitted(roster);
    Campaign campaign = settings.campaign(items);
    Path folder = ReplayFile.folderFor(run.out, Verification.FILE, replay, terminal.command());
    if (sparkMaster.isPresent() || sparkJob.isPresent()) {
      return onSpark(Job.of(settings, items, options.time, terminal.command()), campaign, folder);
    }
    Verification result = verify(terminal, campaign, options, shard, folder);
    int exit = show(terminal, result, folder);
    if (exit == Exit.OK
        && replayed.flatMap(ReplayFile::setup).isPresent()
        && result.solvers().stream()
            .anyMatch(solver -> solver.required() && solver.total().undecided() > 0)) {
      terminal.note("A solver gave up on a replayed instance, so its finding may still stand.");
      return Exit.NOT_DONE;
    }
    return exit;
  }

  private int onSpark(Job job, Campaign campaign, Path folder) throws IOException {
    if (shard.of() > 1 || (sparkMaster.isPresent() && sparkJob.isPresent())) {
      throw new BadInputException("give only one of --spark, --spark-job and --shard.");
    }
    if (sparkJob.isPresent()) {
      ResultFiles.writeJson(sparkJob.get(), job);
      terminal.note("Run it with: spark-submit minlot-spark.jar " + sparkJob.get() + " " + folder);
      return Exit.OK;
    }
    announce(terminal, campaign, shard);
    return new SparkLaunch(terminal, folder).run(job, campaign.size(), sparkMaster.orElseThrow());
  }

  private static void announce(Terminal terminal, Campaign campaign, Verification.Shards shard) {
    campaign.notes().forEach(terminal::note);
    long size = campaign.size();
    terminal.note(
        "Cross-checking "
            + campaign.panel().solvers().stream().map(Solver::name).collect(joining(", "))
            + (size >= CampaignSettings.ENDLESS
                ? " until the time is up"
                : " on " + (shard.of() > 1 ? "a shard of " : "") + Figures.count(size, "instance"))
            + ".");
  }

  /** Runs a campaign and saves its result, even if it is interrupted. */
  static Verification verify(
      Terminal terminal,
      Campaign campaign,
      CampaignOptions options,
      Verification.Shards shard,
      Path folder) {
    ResultFiles.prepare(folder);
    announce(terminal, campaign, shard);
    Stop stop = options.time.map(Stop::after).orElseGet(Stop::atTheEnd);
    try (campaign;
        Progress progress = new Progress(terminal, "Cross-check", campaign.size() / shard.of())) {
      LongConsumer advance =
          instances -> {
            progress.advance(instances);
            progress.reach(stop.elapsed());
          };
      return Interruption.during(
          stop::interrupt,
          () ->
              new CampaignRun(campaign, stop)
                  .run(shard, options.threads, advance, terminal.command())
                  .save(folder, stop.age()));
    }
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
