package io.minlot.hosting.internal.versions;

import io.minlot.hosting.internal.Jars;
import io.minlot.hosting.internal.Plugins;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * One version of the solvers, built and ready to run.
 *
 * @param name what messages call it
 * @param solverJar its solver module
 * @param command its solver's command line, or nothing
 * @param owns whether a solver is this version's own, and not one that every version shares
 */
public record Version(
    String name, Path solverJar, List<String> plugins, String command, Predicate<Solver> owns) {
  private static final Path RUNNING = Jars.of(Solver.class);

  /** A version of the solver module, beside solvers of the user's that stay as they are. */
  static Version ofSolverModule(String name, Path jar, List<String> plugins, String command) {
    return new Version(name, jar, plugins, command, isFrom(RUNNING));
  }

  /** The solvers as they are running. */
  static Version running(String name, Recipe recipe) {
    return ofSolverModule(name, RUNNING, recipe.plugins(), recipe.command());
  }

  /** The user's solvers, where a built copy has them. */
  static Version in(Copy copy, String name, Recipe recipe) {
    return new Version(
        name,
        RUNNING,
        recipe.plugins().stream().map(jar -> copy.resolve(jar).toString()).toList(),
        recipe.command().isEmpty() ? "" : copy.fromRoot(recipe.command()),
        solver -> solver instanceof ProcessSolver || copy.holds(Jars.of(solver.getClass())));
  }

  /** With another jar in place of the solver module, or else of the first plug-in. */
  public Version withJar(Path jar) {
    if (Jars.isSolverModule(jar)) {
      return ofSolverModule(jar.toString(), jar.toAbsolutePath(), plugins, command);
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
    List<String> earlier =
        Stream.concat(Stream.of(jar.toString()), plugins.stream().skip(1)).toList();
    // A jar that cannot be loaded is refused here, not in a fork.
    Plugins.load(earlier);
    return new Version(
        jar.toString(), solverJar, earlier, command, isFrom(Path.of(plugins.get(0))));
  }

  /** The solver module, and then any plug-ins. */
  public List<Path> jars() {
    return Stream.concat(Stream.of(solverJar), plugins.stream().map(Path::of)).toList();
  }

  public boolean hasRunningSolverModule() {
    return solverJar.equals(RUNNING);
  }

  private static Predicate<Solver> isFrom(Path jar) {
    return solver -> Jars.areSame(Jars.of(solver.getClass()), jar);
  }
}
