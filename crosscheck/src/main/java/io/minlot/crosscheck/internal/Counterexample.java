package io.minlot.crosscheck.internal;

import io.minlot.results.internal.Finding;
import io.minlot.results.internal.InstanceJson;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.util.List;
import java.util.Optional;

/**
 * Turns the first sighting of a fault into a finding, on as small an instance as still shows it.
 */
final class Counterexample {
  /** In milliseconds of estimated work, not of the clock, so that every run shrinks alike. */
  private static final double BUDGET = 40_000;

  private static final double REFERENCE_EFFORT = 2e7;

  private final Summary.Sighting sighting;
  private final List<Solver> solvers;
  private final int accused;
  private Fault fault;
  private boolean needsSlowWitness;
  private double spent;

  Counterexample(Summary.Sighting sighting, Panel panel) {
    this.sighting = sighting;
    solvers = panel.solvers();
    fault = sighting.fault();
    accused =
        solvers.stream().map(Solver::name).toList().indexOf(sighting.fault().group().solver());
  }

  Finding shrunk(Replay replay) {
    Instance instance = sighting.sample().instance();
    boolean recurs = showsFault(instance);
    if (!recurs) {
      needsSlowWitness = true;
      recurs = showsFault(instance);
    }
    if (recurs) {
      instance =
          Shrinker.shrink(
              instance,
              smaller -> sighting.scope().admits(smaller) && showsFault(smaller),
              () -> spent > BUDGET);
    }
    Fault.Group group = fault.group();
    Finding.Lots best = fault.best();
    String message =
        fault.message()
            + (recurs
                ? ""
                : "; asked again, it answered otherwise, so it may keep state between calls");
    String command =
        replay.command(
            best == null ? List.of(group.solver()) : List.of(group.solver(), best.solver()),
            instance);
    return new Finding(
        group.solver(),
        group.kind(),
        group.rule(),
        message,
        InstanceJson.of(instance),
        command,
        sighting.number() + 1,
        sighting.sample().name(),
        sighting.occurrences(),
        fault.plan(),
        best,
        fault.errorOutput());
  }

  private boolean showsFault(Instance instance) {
    Optional<Fault> found =
        new Examination(instance, solvers, solver -> asks(solver, instance)).fault(accused);
    found.filter(same -> same.group().equals(fault.group())).ifPresent(same -> fault = same);
    return found.isPresent() && found.get().group().equals(fault.group());
  }

  private boolean asks(Solver solver, Instance instance) {
    double effort = solver.effort(instance);
    boolean asked =
        solver.name().equals(fault.group().solver())
            || (needsSlowWitness
                ? effort <= 50 * REFERENCE_EFFORT
                : !Panel.isSlow(solver) && effort <= REFERENCE_EFFORT);
    if (asked) {
      spent += 0.02 + effort / 1e6;
    }
    return asked;
  }
}
