package io.minlot.hosting.internal.versions;

import io.minlot.protocol.internal.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies out and builds the versions of a recipe. Closing it removes their copies. */
public final class Versions implements AutoCloseable {
  private static final String CURRENT = "the current build";

  private final Recipe recipe;
  private final Consumer<String> notes;
  private @Nullable Repository repository;
  private @Nullable Workspace workspace;

  /** {@code notes} is told what is being built, and the last lines of a build that fails. */
  public Versions(Recipe recipe, Consumer<String> notes) {
    this.recipe = recipe;
    this.notes = notes;
  }

  /** The user's, or else minlot's checkout. */
  public Repository repository() {
    if (repository == null) {
      Path folder = recipe.repository().orElse(Path.of(System.getProperty("minlot.home", ".")));
      repository =
          Repository.holding(folder)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          folder.toAbsolutePath().normalize()
                              + " is not in a git repository. Name yours with --repo DIR."));
    }
    return repository;
  }

  /** {@code complaint} says what the option's ref is not. */
  public Commit commit(String option, String ref, String complaint) {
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

  /** The solvers as they are running. */
  public Version running() {
    return Version.running(CURRENT, recipe);
  }

  /** Of a named repository, a copy of the working tree with its uncommitted changes. */
  public Version current() {
    return recipe.repository().isPresent()
        ? built(
            CURRENT,
            "the working tree",
            workspace().copyWorkingTree("the current side, the working tree,"))
        : running();
  }

  /** {@code side} is what a failed build calls it. */
  public Version of(Commit commit, String name, String side) {
    return built(name, name, workspace().copy(side, commit));
  }

  /** The solver's command line, run from a folder that has no version's files. */
  public String commandWithoutItsFiles() {
    return workspace().empty().fromRoot(recipe.command());
  }

  private Version built(String name, String shown, Copy copy) {
    try {
      return recipe.makesTheUsersSolver()
          ? usersSolver(name, shown, copy)
          : solverModule(name, shown, copy);
    } catch (BuildFailure failure) {
      failure.lastLines().forEach(line -> notes.accept("  " + line));
      throw failure;
    }
  }

  private Version solverModule(String name, String shown, Copy copy) {
    if (!Files.exists(copy.resolve("solver/pom.xml"))) {
      throw new BadInputException(
          shown
              + " is not a version of minlot. For a solver of your own, give --repo DIR, and"
              + " --plugin JAR or --candidate COMMAND.");
    }
    notes.accept("Building the solver of " + shown + ".");
    return Version.ofSolverModule(name, copy.buildSolverJar(), recipe.plugins(), recipe.command());
  }

  private Version usersSolver(String name, String shown, Copy copy) {
    if (recipe.build().isPresent()) {
      notes.accept("Building " + shown + ".");
      copy.build(recipe.build().get());
    }
    for (String jar : recipe.plugins()) {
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
    return Version.in(copy, name, recipe);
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
