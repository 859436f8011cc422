package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.gate.Race;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.matrix.Profile;
import io.minlot.bench.internal.statistics.Judge;
import io.minlot.bench.internal.timing.Build;
import io.minlot.bench.internal.timing.MatrixRun;
import io.minlot.cli.internal.options.CampaignOptions;
import io.minlot.cli.internal.options.Converters;
import io.minlot.cli.internal.options.GateOptions;
import io.minlot.cli.internal.options.MatrixOptions;
import io.minlot.cli.internal.options.RunOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Progress;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.Share;
import io.minlot.crosscheck.internal.settings.CampaignSettings;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.hosting.internal.Baseline;
import io.minlot.hosting.internal.Jars;
import io.minlot.hosting.internal.Scratch;
import io.minlot.instances.internal.Scope;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.reports.internal.content.Correctness;
import io.minlot.reports.internal.content.Report;
import io.minlot.reports.internal.formats.ReportFiles;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Model;
import io.minlot.solver.Solver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minlot regress}. */
@Command(
    name = "regress",
    description =
        "Cross-check the working tree's solver, then time it against a baseline and judge.",
    footer = {
      "  minlot regress --baseline origin/main",
      "  minlot regress --baseline minlot-solver-0.1.0.jar --solvers critical --horizons 1000",
      "  minlot regress --baseline mine-old.jar --plugin mine.jar"
    })
public final class RegressCommand implements Callable<Integer> {
  private static final long INSTANCES = 5000;

  @Option(
      names = "--baseline",
      required = true,
      paramLabel = "REF_OR_JAR",
      description =
          "A git ref of the minlot checkout, a solver jar, or an earlier jar of the first"
              + " --plugin.")
  private String baseline = "";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = Converters.TimeSpan.class,
      description =
          "Add forks to open benchmarks until the timing has taken this long (default: 5m).")
  private Duration budget = Duration.ofMinutes(5);

  @Mixin private final GateOptions gate = new GateOptions();
  @Mixin private final MatrixOptions options = new MatrixOptions(Profile.GATE);
  @Mixin private final RunOptions run = new RunOptions();
  private final Terminal terminal;

  public RegressCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Roster roster = run.roster();
    if (!roster.candidate().isEmpty()) {
      throw new BadInputException(
          "regress swaps jars, so it takes no --candidate. Run bench on each version of the"
              + " command, and then compare.");
    }
    Judge judge = gate.judge();
    List<Item> items = run.demand.items(terminal);
    Matrix matrix = options.matrix(run, items, items.isEmpty() || options.namesWorkloads());
    if (matrix.cells().isEmpty()) {
      terminal.note(
          "minlot: no combination can be timed: " + matrix.leftOut().get(0).reason() + ".");
      return Exit.NOT_DONE;
    }
    return Interruption.interruptibly(
        () -> {
          try (Scratch scratch = new Scratch()) {
            Build before = baseline(roster, scratch);
            Verification checked = crossCheck(matrix, roster);
            return VerifyCommand.exitCode(checked) == Exit.OK
                ? race(
                    matrix,
                    before,
                    Build.of(roster, Jars.of(Solver.class), roster.plugins()),
                    judge)
                : refuse(checked);
          }
        });
  }

  private Build baseline(Roster roster, Scratch scratch) {
    Path jar = Path.of(baseline);
    if (!Files.isRegularFile(jar)) {
      String checkout = System.getProperty("minlot.home", ".");
      terminal.note("Building the solver of " + baseline + ".");
      return Build.of(
          roster, Baseline.build(Path.of(checkout), baseline, scratch), roster.plugins());
    }
    if (roster.plugins().isEmpty()) {
      if (!Baseline.isSolverJar(jar)) {
        throw new BadInputException(
            jar
                + " is not minlot's solver jar. If it is a plug-in, name its current version with"
                + " --plugin.");
      }
      return Build.of(roster, jar, List.of());
    }
    Roster earlier =
        roster.withPlugins(
            Stream.concat(Stream.of(baseline), roster.plugins().stream().skip(1)).toList());
    if (Collections.disjoint(earlier.outside(), roster.outside())) {
      terminal.note("The two plug-ins have no solver's name in common.");
    }
    return Build.of(earlier, Jars.of(Solver.class), earlier.plugins());
  }

  /** A heuristic does not claim the optimum, so the cross-check has nothing to hold it to. */
  private Verification crossCheck(Matrix matrix, Roster roster) {
    List<String> solvers =
        matrix.cells().stream()
            .map(Matrix.Cell::solver)
            .filter(solver -> solver.role() != Solver.Role.HEURISTIC)
            .map(Solver::name)
            .distinct()
            .toList();
    Campaign campaign =
        new CampaignSettings(
                run.seed,
                INSTANCES,
                false,
                Scope.of(Model.CLASSIC),
                solvers.isEmpty() ? List.of("auto") : solvers,
                roster,
                Share.OF_GENERATED)
            .campaign(List.of());
    return VerifyCommand.verify(
        terminal, campaign, new CampaignOptions(), Verification.Shards.WHOLE, run.out);
  }

  private int refuse(Verification checked) {
    terminal.err().print(new Correctness(checked).text());
    terminal.note("Nothing is timed until the cross-check passes.");
    return VerifyCommand.exitCode(checked);
  }

  static String howLong(Duration least, Duration most) {
    String usual = Figures.duration(least);
    String longest = Figures.duration(most);
    return longest.equals(usual)
        ? "about " + usual
        : "about " + usual + ", or up to " + longest + " if answers stay open";
  }

  private int race(Matrix matrix, Build before, Build after, Judge judge) {
    Duration least = matrix.estimate().multipliedBy(2);
    Duration most = Collections.max(List.of(least, budget));
    terminal.note(
        "Timing "
            + Figures.count(matrix.cells().size(), "combination")
            + " on both builds, in "
            + howLong(least, most)
            + ".");
    List<Comparison> comparisons;
    try (Progress progress = new Progress(terminal, "Benchmarks", most.toMillis())) {
      comparisons =
          Race.of(
              new MatrixRun(
                  matrix,
                  run.seed,
                  terminal.command(),
                  run.out,
                  time -> progress.advance(time.toMillis())),
              before,
              after,
              judge,
              budget);
    }
    List<String> caveats =
        before.checksums().equals(after.checksums())
            ? List.of("The two builds are the same, byte for byte.")
            : List.of();
    int exit =
        gate.conclude(
            terminal,
            new Comparisons(
                ResultFiles.FORMAT,
                comparisons,
                baseline,
                "the current build",
                false,
                caveats,
                terminal.command(),
                Environment.current()),
            run.out);
    terminal.note(
        "Report: " + ReportFiles.write(Report.read(run.out), run.out).toAbsolutePath().normalize());
    return exit;
  }
}
