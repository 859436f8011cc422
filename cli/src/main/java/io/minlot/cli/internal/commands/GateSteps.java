package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.Lookup;
import io.minlot.bench.internal.gate.Lineup;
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
import io.minlot.hosting.internal.versions.Repository;
import io.minlot.hosting.internal.versions.Version;
import io.minlot.hosting.internal.versions.Versions;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Units;
import io.minlot.protocol.internal.text.Figures;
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
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** The steps of the gate that {@code regress} takes once, and {@code bisect} for each commit. */
final class GateSteps {
  private static final long INSTANCES = 5000;
  private static final int TIMED_INSTANCES = 500;

  private final Terminal terminal;
  private final RaceOptions options;
  private final Versions versions;
  private final RunOptions run;
  private final Judge judge;
  private final List<Item> items;

  GateSteps(Terminal terminal, RaceOptions options, Versions versions) {
    this.terminal = terminal;
    this.options = options;
    this.versions = versions;
    run = options.run;
    judge = options.gate.judge();
    items = run.demand.items(terminal);
    // A wrong option should cost no build.
    settings(List.of());
  }

  /** Makes the folder for results, which may lie in the repository. */
  void prepareResults() {
    Repository repository = versions.repository();
    ResultFiles.prepare(run.out);
    repository.keepOutOfStatus(run.out);
  }

  /** Without {@code --repo}, a commit replaces only minlot's solver module. */
  void refuseWhatNoCommitReplaces() {
    if (!options.recipe().makesTheUsersSolver()) {
      refuseShared(versions.running(), versions.running().owns());
    }
  }

  private void refuseShared(Version version, Predicate<Solver> differs) {
    Roster roster = options.roster(version);
    List<String> outside = roster.outside();
    List<String> asked = new ArrayList<>(run.solverNames.isEmpty() ? outside : run.solverNames);
    if (!version.command().isEmpty()) {
      asked.add(ProcessSolver.CANDIDATE);
    }
    Optional<Solver> refused =
        Lineup.refused(Roster.named(asked, roster.known()), outside, differs);
    if (refused.isPresent()) {
      String name = refused.get().name();
      throw sameOnBothSides(name, remedy(name, outside.contains(name)));
    }
  }

  /** What to time in a version, of the solvers that the other version does not share. */
  Matrix plan(Version version, Predicate<Solver> differs) {
    refuseShared(version, differs);
    Matrix matrix = Lineup.differing(matrix(version), differs);
    if (!version.command().isEmpty()
        && options
                .roster(version)
                .withCandidate(versions.commandWithoutItsFiles())
                .apply(ProcessSolver.CANDIDATE)
            instanceof ProcessSolver stray
        && Lineup.answersWithoutItsFiles(stray, matrix)) {
      throw sameOnBothSides(
          stray.name(),
          "It answers even without the repository's own files. Name its files from the root of"
              + " --repo, as in --candidate 'python3 solver.py'.");
    }
    if (matrix.cells().isEmpty()) {
      throw new BenchmarkFailure(
          "no combination can be timed: " + matrix.leftOut().get(0).reason() + ".");
    }
    return matrix;
  }

  private Matrix matrix(Version version) {
    return options.matrix.matrix(
        run, options.roster(version), items, items.isEmpty() || options.matrix.namesWorkloads());
  }

  private static BadInputException sameOnBothSides(String solver, String remedy) {
    return new BadInputException(
        "the solver "
            + BadInputException.quote(solver)
            + " would be the same on both sides, so nothing would be compared. "
            + remedy);
  }

  private String remedy(String solver, boolean outside) {
    if (!outside) {
      return "Name one that the baseline replaces, or time this one with minlot bench.";
    }
    boolean command = solver.equals(ProcessSolver.CANDIDATE);
    if (options.repo.isPresent()) {
      return command
          ? "A jar does not replace a command. Name a git ref as the baseline."
          : "Its jar lies outside what the baseline replaces. Name it from the root of --repo, as"
              + " in --build 'mvn -q package' --plugin target/mine.jar, or leave it out with"
              + " --solvers.";
    }
    List<String> words = new ArrayList<>(terminal.arguments());
    words.addAll(
        1, command ? List.of("--repo", ".") : List.of("--repo", ".", "--build", "mvn -q package"));
    return "To build each version from your repository, with a git ref as the baseline"
        + (command ? "" : " and your own build command")
        + ", run: "
        + Shell.command(words);
  }

  /** With what only an earlier plug-in takes, so that dropping a solver or a distribution shows. */
  Matrix including(Matrix matrix, Version earlier) {
    if (earlier.plugins().isEmpty() || !earlier.hasRunningSolverModule()) {
      return matrix;
    }
    try {
      List<String> plugins = options.roster(earlier).withCandidate("").outside();
      return matrix.plus(matrix(earlier).only(cell -> plugins.contains(cell.solver().name())));
    } catch (BadInputException lacksANamedSolver) {
      return matrix;
    }
  }

  void requireThresholdsToMatch(Matrix matrix) {
    judge.thresholds().requireMatches(matrix.cells().stream().map(Matrix.Cell::label).toList());
  }

  Verification crossCheck(Version version, Matrix matrix, Path folder) {
    return crossCheck(
        version, matrix, folder, settings -> settings.campaign(items, options.roster(version)));
  }

  /** On the benchmark's own instances, to make a finding of a wrong answer that a fork saw. */
  Verification crossCheckTimed(Version version, Matrix matrix, Path folder) {
    List<Item> timed =
        matrix.cells().stream()
            .map(Matrix.Cell::workload)
            .distinct()
            .flatMap(
                workload ->
                    workload.instances().apply(TIMED_INSTANCES).stream()
                        .map(
                            instance ->
                                new Item("of the benchmark", instance, new Units(0, 0), List.of())))
            .toList();
    return crossCheck(
        version,
        matrix,
        folder,
        settings -> settings.onlyItems().campaign(timed, options.roster(version)));
  }

  /** A heuristic does not claim the optimum, so the cross-check has nothing to hold it to. */
  private Verification crossCheck(
      Version version, Matrix matrix, Path folder, Function<CampaignSettings, Campaign> planned) {
    List<String> solvers =
        matrix.cells().stream()
            .map(Matrix.Cell::solver)
            .filter(solver -> solver.role() != Solver.Role.HEURISTIC)
            .map(Solver::name)
            .distinct()
            .toList();
    Campaign campaign = planned.apply(settings(solvers.isEmpty() ? List.of("auto") : solvers));
    if (!version.hasRunningSolverModule()) {
      Build build = build(version);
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
    Duration least = Race.estimate(matrix);
    Duration most = Collections.max(List.of(least, options.budget));
    terminal.note(
        "Timing "
            + Figures.count(matrix.cells().size(), "combination")
            + " in "
            + current.name()
            + " against "
            + baseline.name()
            + ", in "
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
      return new Race(timing, build(baseline), build(current)).decide(judge, options.budget);
    }
  }

  private Build build(Version version) {
    return Build.of(version.name(), version.jars(), new Lookup(options.roster(version)));
  }

  static String howLong(Duration least, Duration most) {
    String usual = Figures.duration(least);
    String longest = Figures.duration(most);
    return longest.equals(usual)
        ? "about " + usual
        : "about " + usual + ", or up to " + longest + " if answers stay open";
  }
}
