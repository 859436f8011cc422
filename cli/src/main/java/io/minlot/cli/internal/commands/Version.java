package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.Lookup;
import io.minlot.bench.internal.turns.Build;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.hosting.internal.Jars;
import io.minlot.solver.Solver;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One version of the solvers, built and ready to run.
 *
 * @param name what messages call it
 * @param roster with the places where this version has its plug-ins and its command
 * @param solverJar its solver module
 * @param owns whether a solver is this version's own, and not one that every version shares
 */
record Version(String name, Roster roster, Path solverJar, Predicate<Solver> owns) {
  Build build() {
    return Build.of(
        name,
        Stream.concat(Stream.of(solverJar), roster.plugins().stream().map(Path::of)).toList(),
        new Lookup(roster));
  }

  boolean hasRunningSolverModule() {
    return solverJar.equals(Jars.of(Solver.class));
  }
}
