package io.minlot.solver.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;

/** {@code auto}: the solver to use when there is no reason to name another. */
public final class AutoSolver implements Solver {
  private final Solver sweep = new SweepSolver();

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public Outcome solve(Instance instance) {
    return sweep.solve(instance);
  }

  @Override
  public double effort(Instance instance) {
    return sweep.effort(instance);
  }
}
