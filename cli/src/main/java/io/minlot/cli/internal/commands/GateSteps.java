package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.gate.Race;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.statistics.Judge;
import io.minlot.bench.internal.timing.MatrixRun;
import io.minlot.bench.internal.turns.Build;
import io.minlot.cli.internal.options.RaceOptions;
import io.minlot.cli.internal.options.RunOptions;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Progress;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.settings.CampaignSettings;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.hosting.internal.HostingFailure;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.files.Shell;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Model;
import io.minlot.solver.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** The steps of the gate that {@code regress} takes once, and {@code bisect} for each commit. */
final class GateSteps {
  private static final long INSTANCES = 5000;

  private final Terminal terminal;
  private final RaceOptions options;
  private final RunOptions run;
  private final Judge judge;
  private final List<Item> items;

  GateSteps(Terminal terminal, RaceOptions options) {
    this.terminal = terminal;
    this.options = options;
    run = options.run;
    judge = options.gate.judge();
    items = run.demand.items(terminal);
    // A wrong option should cost no build.
    settings(List.of());
  }

  /**
   * What to time in a version. A solver that the other version shares is the same on both sides:
   * one of minlot's is left out, and one of the user's is refused.
   */
  Matrix plan(Version version, Predicate<Solver> differs) {
    List<String> outside = version.roster().outside();
    List<String> asked = new ArrayList<>(run.solverNames.isEmpty() ? outside : run.solverNames);
    if (!version.roster().candidate().isEmpty()) {
      asked.add(ProcessSolver.CANDIDATE);
    }
    List<Solver> solvers = Roster.named(asked, version.roster().known());
    for (Solver solver : solvers) {
      if (!differs.test(solver)
          && (outside.contains(solver.name()) || solvers.stream().noneMatch(differs))) {
        throw sameOnBothSides(solver, outside.contains(solver.name()));
      }
    }
    return matrix(version)
        .leavingOut(cell -> !differs.test(cell.solver()), "it is the same on both sides");
  }

  private Matrix matrix(Version version) {
    return options
        .matrix
        .matrix(run, version.roster(), items, items.isEmpty() || options.matrix.namesWorkloads())
        .only(cell -> !cell.solver().name().equals(BenchRun.ROUND_TRIP));
  }

  private BadInputException sameOnBothSides(Solver solver, boolean outside) {
    String start =
        "the solver "
            + BadInputException.quote(solver.name())
            + " would be the same on both sides, so nothing would be compared. ";
    if (!outside) {
      return new BadInputException(
          start + "Name one that the baseline replaces, or time this one with minlot bench.");
    }
    boolean command = solver instanceof ProcessSolver;
    if (options.repo.isPresent()) {
      return new BadInputException(
          start
              + (command
                  ? "It answers even in an empty folder. Name its files from the root of --repo, as"
                      + " in --candidate 'python3 solver.py'."
                  : "Its jar lies outside what the baseline replaces. Name it from the root of"
                      + " --repo, as in --build 'mvn -q package' --plugin target/mine.jar, or"
                      + " leave it out with --solvers."));
    }
    List<String> words = new ArrayList<>(terminal.arguments());
    words.addAll(
        1, command ? List.of("--repo", ".") : List.of("--repo", ".", "--build", "mvn -q package"));
    return new BadInputException(
        start
            + "To build each version from your repository, with a git ref as the baseline"
            + (command ? "" : " and your own build command")
            + ", run: "
            + Shell.command(words));
  }

  /** With what only an earlier plug-in takes, so that dropping a solver or a distribution shows. */
  Matrix including(Matrix matrix, Version earlier) {
    if (earlier.roster().plugins().isEmpty() || !earlier.hasRunningSolverModule()) {
      return matrix;
    }
    try {
      List<String> plugins = earlier.roster().withCandidate("").outside();
      return matrix.plus(matrix(earlier).only(cell -> plugins.contains(cell.solver().name())));
    } catch (BadInputException lacksANamedSolver) {
      return matrix;
    }
  }

  void requireThresholdsToMatch(Matrix matrix) {
    judge.thresholds().requireMatches(matrix.cells().stream().map(Matrix.Cell::label).toList());
  }

  /** A heuristic does not claim the optimum, so the cross-check has nothing to hold it to. */
  Verification crossCheck(Version version, Matrix matrix, Path folder) {
    List<String> solvers =
        matrix.cells().stream()
            .map(Matrix.Cell::solver)
            .filter(solver -> solver.role() != Solver.Role.HEURISTIC)
            .map(Solver::name)
            .distinct()
            .toList();
    Campaign campaign =
        settings(solvers.isEmpty() ? List.of("auto") : solvers).campaign(items, version.roster());
    if (!version.hasRunningSolverModule()) {
      Build build = version.build();
      campaign =
          campaign.replacing(
              solver ->
                  solvers.contains(solver.name())
                      ? build
                          .load(solver.name())
                          .orElseThrow(
                              () ->
                                  new BadInputException(
                                      version.name() + " has no solver " + solver.name() + "."))
                      : solver);
    }
    Verification result =
        VerifyCommand.verify(
            terminal, campaign, options.campaign, Verification.Shards.WHOLE, folder);
    if (Interruption.happened()) {
      throw HostingFailure.interrupted();
    }
    return result;
  }

  private CampaignSettings settings(List<String> solvers) {
    return options.campaign.settings(run, solvers, items, false, Model.CLASSIC).usually(INSTANCES);
  }

  /** Saves both sides' times in the folder. */
  Comparisons race(Matrix matrix, Version baseline, Version current, Path folder) {
    ResultFiles.prepare(folder);
    Duration least = matrix.estimate();
    Duration most = Collections.max(List.of(least, options.budget));
    terminal.note(
        "Timing "
            + Figures.count(matrix.cells().size(), "combination")
            + " on both builds, in "
            + howLong(least, most)
            + ".");
    try (Progress progress = new Progress(terminal, "Benchmarks", most.toMillis())) {
      MatrixRun timing =
          new MatrixRun(
              matrix,
              run.seed,
              terminal.command(),
              folder,
              time -> progress.advance(time.toMillis()));
      return new Race(timing, baseline.build(), current.build()).decide(judge, options.budget);
    }
  }

  static String howLong(Duration least, Duration most) {
    String usual = Figures.duration(least);
    String longest = Figures.duration(most);
    return longest.equals(usual)
        ? "about " + usual
        : "about " + usual + ", or up to " + longest + " if answers stay open";
  }
}
