package io.minlot.solver;

import static java.util.stream.Collectors.joining;

import io.minlot.solver.internal.AutoSolver;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Solves instances, and finds solvers by name.
 *
 * <pre>{@code
 * Instance instance = Instance.builder().demand(6, 6, 6, 11, 6).minLot(7).build();
 * Plan plan = MinLot.solve(instance).plan();
 * plan.cost(); // 12
 * }</pre>
 */
public final class MinLot {
  private static final Solver AUTO = new AutoSolver();

  private MinLot() {}

  /**
   * Solves an instance with the {@code auto} solver.
   *
   * @param instance what to solve
   * @return {@link Outcome.Solved} with an optimal plan, or {@link Outcome.Infeasible}. With terms
   *     beyond {@link Model#CLASSIC} the problem is NP-hard, and the answer may be {@link
   *     Outcome.Undecided}
   */
  public static Outcome solve(Instance instance) {
    return AUTO.solve(instance);
  }

  /**
   * Solves many instances with the {@code auto} solver, on all cores.
   *
   * @param instances what to solve
   * @return their outcomes, in the same order
   */
  public static List<Outcome> solveAll(List<Instance> instances) {
    return instances.parallelStream().map(MinLot::solve).toList();
  }

  /**
   * {@return the solver of that name, from among {@link #solvers()}} Yours comes before one of
   * minlot's with the same name.
   *
   * @param name such as {@code critical}
   * @throws IllegalArgumentException if there is none
   */
  public static Solver solver(String name) {
    List<Solver> solvers = solvers();
    Optional<Solver> named =
        solvers.stream()
            .filter(solver -> solver.name().equals(name))
            .min(
                Comparator.comparing(
                    solver -> solver.getClass().getName().startsWith("io.minlot.")));
    if (named.isPresent()) {
      return named.get();
    }
    throw new IllegalArgumentException(
        "there is no solver \""
            + name
            + "\". Choose from "
            + solvers.stream().map(Solver::name).collect(joining(", "))
            + ".");
  }

  /**
   * {@return the solvers that the thread's context class loader can see, by role and then by name}
   */
  public static List<Solver> solvers() {
    return ServiceLoader.load(Solver.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(Solver::role).thenComparing(Solver::name))
        .toList();
  }
}
