package io.minlot.cli.internal.commands;

import io.minlot.cli.internal.options.RaceOptions;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.hosting.internal.Jars;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.hosting.internal.versions.BuildFailure;
import io.minlot.hosting.internal.versions.Commit;
import io.minlot.hosting.internal.versions.Copy;
import io.minlot.hosting.internal.versions.Repository;
import io.minlot.hosting.internal.versions.Workspace;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.lines.CandidateFailure;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Makes the versions that the options describe. Closing it removes their copies. */
final class Versions implements AutoCloseable {
  private static final String CURRENT = "the current build";
  private static final Path RUNNING = Jars.of(Solver.class);

  private final Terminal terminal;
  private final RaceOptions options;
  private final Roster named;
  private @Nullable Repository repository;
  private @Nullable Workspace workspace;
  private @Nullable Boolean commandNeedsItsCopy;

  Versions(Terminal terminal, RaceOptions options) {
    this.terminal = terminal;
    this.options = options;
    named = options.roster();
    if (options.build.isPresent() && !areTheUsers()) {
      throw new BadInputException(
          "--build needs --repo DIR, and the --plugin JAR or --candidate COMMAND that it builds.");
    }
  }

  /** Whether a version is one of the user's solver, and not of minlot's solver module. */
  boolean areTheUsers() {
    return options.repo.isPresent() && !(named.plugins().isEmpty() && named.candidate().isEmpty());
  }

  /** That of {@code --repo}, or else minlot's checkout. */
  Repository repository() {
    if (repository == null) {
      Path folder = options.repo.orElse(Path.of(System.getProperty("minlot.home", ".")));
      repository =
          Repository.holding(folder)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          folder.toAbsolutePath().normalize()
                              + " is not in a git repository. Name yours with --repo DIR."));
      keepResultsOutOfGit(repository.top());
    }
    return repository;
  }

  /** A new folder of results in the working tree ignores itself, so that git's status stays. */
  private void keepResultsOutOfGit(Path workingTree) {
    Path out = options.run.out;
    boolean isNew = !Files.exists(out);
    ResultFiles.prepare(out);
    try {
      if (isNew && out.toRealPath().startsWith(workingTree.toRealPath())) {
        ResultFiles.writeText(out.resolve(".gitignore"), "*\n");
      }
    } catch (IOException failure) {
      throw BadInputException.unreadable(out, failure);
    }
  }

  /** {@code complaint} says what the ref is not. */
  Commit commit(String option, String ref, String complaint) {
    return repository()
        .commit(ref)
        .orElseThrow(
            () ->
                new BadInputException(
                    option
                        + " "
                        + BadInputException.quote(ref)
                        + " is "
                        + complaint
                        + " of "
                        + repository().folder()
                        + ". In a shallow clone, fetch the ref first."));
  }

  /** The solvers as they are running, of which the solver module's are its own. */
  Version running() {
    return new Version(CURRENT, named, RUNNING, isFrom(RUNNING));
  }

  /** With {@code --repo}, a copy of the working tree with its uncommitted changes. */
  Version current() {
    return options.repo.isPresent()
        ? built(
            CURRENT,
            "the working tree",
            workspace().copyWorkingTree("the current side, the working tree,"))
        : running();
  }

  /** {@code side} is what a failed build calls it. */
  Version of(Commit commit, String name, String side) {
    return built(name, name, workspace().copy(side, commit));
  }

  /**
   * The current version, with another jar in place of the solver module or of the first plug-in.
   */
  static Version withJar(Version current, Path jar) {
    List<String> plugins = current.roster().plugins();
    if (Jars.isSolverModule(jar)) {
      return new Version(jar.toString(), current.roster(), jar.toAbsolutePath(), isFrom(RUNNING));
    }
    try {
      new ZipFile(jar.toFile()).close();
    } catch (IOException notAJar) {
      throw new BadInputException(
          "--baseline " + jar + " is not a jar. Name a solver jar, a plug-in jar or a git ref.");
    }
    if (plugins.isEmpty()) {
      throw new BadInputException(
          jar
              + " is not minlot's solver jar. If it is a plug-in, name its current version with"
              + " --plugin.");
    }
    Roster earlier =
        current
            .roster()
            .withPlugins(
                Stream.concat(Stream.of(jar.toString()), plugins.stream().skip(1)).toList());
    // A jar that cannot be loaded is refused here, not in a fork.
    earlier.outside();
    return new Version(
        jar.toString(), earlier, current.solverJar(), isFrom(Path.of(plugins.get(0))));
  }

  private Version built(String name, String shown, Copy copy) {
    if (!areTheUsers()) {
      if (!Files.exists(copy.resolve("solver/pom.xml"))) {
        throw new BadInputException(
            shown
                + " is not a version of minlot. For a solver of your own, give --repo DIR, and"
                + " --plugin JAR or --candidate COMMAND.");
      }
      terminal.note("Building the solver of " + shown + ".");
      return new Version(name, named, showingOutput(copy::buildSolverJar), isFrom(RUNNING));
    }
    if (options.build.isPresent()) {
      terminal.note("Building " + shown + ".");
      showingOutput(
          () -> {
            copy.build(options.build.get());
            return copy;
          });
    }
    for (String jar : named.plugins()) {
      if (!Files.exists(copy.resolve(jar))) {
        throw new BadInputException(
            "--plugin "
                + jar
                + " is missing from the copy of "
                + shown
                + ", which has no file that git ignores. Give its path from the root of --repo, and"
                + " the --build that makes it.");
      }
    }
    Roster placed =
        named
            .withPlugins(named.plugins().stream().map(jar -> copy.resolve(jar).toString()).toList())
            .withCandidate(named.candidate().isEmpty() ? "" : copy.fromRoot(named.candidate()));
    return new Version(
        name,
        placed,
        RUNNING,
        solver ->
            solver instanceof ProcessSolver
                ? commandNeedsItsCopy()
                : copy.holds(Jars.of(solver.getClass())));
  }

  private <T> T showingOutput(Supplier<T> build) {
    try {
      return build.get();
    } catch (BuildFailure failure) {
      failure.lastLines().forEach(line -> terminal.note("  " + line));
      throw failure;
    }
  }

  private static Predicate<Solver> isFrom(Path jar) {
    return solver -> Jars.areSame(Jars.of(solver.getClass()), jar);
  }

  /**
   * A command's words do not show what it runs. One that answers in an empty folder runs no copy.
   */
  private boolean commandNeedsItsCopy() {
    if (commandNeedsItsCopy == null) {
      Roster homeless =
          named
              .withPlugins(List.of())
              .withCandidate(workspace().empty().fromRoot(named.candidate()));
      try (ProcessSolver command =
          (ProcessSolver) homeless.withCandidateTerms(Model.FULL).apply(ProcessSolver.CANDIDATE)) {
        commandNeedsItsCopy =
            command.solve(Instance.builder().demand(1).minLot(0).build())
                instanceof Outcome.Undecided;
      } catch (BadInputException | CandidateFailure missingItsFiles) {
        commandNeedsItsCopy = true;
      }
    }
    return commandNeedsItsCopy;
  }

  private Workspace workspace() {
    if (workspace == null) {
      workspace = new Workspace(repository());
    }
    return workspace;
  }

  @Override
  public void close() {
    if (workspace != null) {
      workspace.close();
    }
  }
}
