package io.minlot.cli.internal;

import io.minlot.bench.internal.Baseline;
import io.minlot.bench.internal.Build;
import io.minlot.bench.internal.Judge;
import io.minlot.bench.internal.Matrix;
import io.minlot.bench.internal.MatrixRun;
import io.minlot.bench.internal.Profile;
import io.minlot.bench.internal.Scratch;
import io.minlot.crosscheck.internal.Campaign;
import io.minlot.crosscheck.internal.CampaignSettings;
import io.minlot.crosscheck.internal.Roster;
import io.minlot.crosscheck.internal.Share;
import io.minlot.instances.internal.BadInputException;
import io.minlot.instances.internal.Item;
import io.minlot.instances.internal.Scope;
import io.minlot.reports.internal.Correctness;
import io.minlot.reports.internal.Figures;
import io.minlot.reports.internal.Report;
import io.minlot.results.internal.Comparison;
import io.minlot.results.internal.Comparisons;
import io.minlot.results.internal.Environment;
import io.minlot.results.internal.ResultFiles;
import io.minlot.results.internal.Verification;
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
final class RegressCommand implements Callable<Integer> {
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

  RegressCommand(Terminal terminal) {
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
                    Build.of(roster, Build.jarOf(Solver.class), roster.plugins()),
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
    return Build.of(earlier, Build.jarOf(Solver.class), earlier.plugins());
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
                Scope.WIDEST,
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
          new MatrixRun(
                  matrix,
                  run.seed,
                  terminal.command(),
                  run.out,
                  time -> progress.advance(time.toMillis()))
              .race(before, after, judge, budget);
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
                caveats,
                terminal.command(),
                Environment.current()),
            run.out);
    terminal.note("Report: " + Report.read(run.out).write(run.out).toAbsolutePath().normalize());
    return exit;
  }
}
