package io.minlot.crosscheck.internal.verdict;

import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The solvers of a campaign.
 *
 * @param required the names of those that the user asked for
 */
public record Panel(List<Solver> solvers, Set<String> required) {
  /** The references come first, so that one of them is named wherever plans tie for the best. */
  public Panel {
    solvers =
        solvers.stream().sorted(Comparator.comparing(solver -> !isReference(solver))).toList();
  }

  /** Every solver but those that run only when named. */
  public static Panel standard(List<Solver> known, Set<String> required) {
    return new Panel(
        known.stream()
            .filter(
                solver ->
                    solver.role() == Solver.Role.EXACT
                        || isReference(solver)
                        || required.contains(solver.name()))
            .toList(),
        required);
  }

  /**
   * The named solvers. If they could not judge one another, the quick references join them, and
   * auto, whose plans convict where no reference can reach.
   */
  public static Panel named(List<Solver> named, List<Solver> known) {
    Set<String> names = named.stream().map(Solver::name).collect(Collectors.toSet());
    List<Solver> solvers = new ArrayList<>(named);
    if (named.size() < 2 || named.stream().noneMatch(Panel::isReference)) {
      known.stream()
          .filter(
              solver ->
                  (solver.role() == Solver.Role.REFERENCE || solver.name().equals("auto"))
                      && !names.contains(solver.name()))
          .forEach(solvers::add);
    }
    return new Panel(solvers, names);
  }

  /** Whether nothing is confirmed without the slow references. */
  public boolean restsOnSlowReferences() {
    return solvers.stream().noneMatch(solver -> solver.role() == Solver.Role.REFERENCE)
        || solvers.stream().filter(solver -> !isSlow(solver)).count() < 2;
  }

  public static boolean isReference(Solver solver) {
    return solver.role() == Solver.Role.REFERENCE || isSlow(solver);
  }

  public static boolean isSlow(Solver solver) {
    return solver.role() == Solver.Role.SLOW_REFERENCE;
  }
}
