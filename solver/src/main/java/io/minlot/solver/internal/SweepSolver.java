package io.minlot.solver.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;

/** {@code sweep}: linear on ordinary demand, quadratic when demand stays just under the minimum. */
public final class SweepSolver implements Solver {
  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public Outcome solve(Instance instance) {
    NetDemand net = new NetDemand(instance);
    return net.plainOutcome().orElseGet(() -> new LevelSweep(net).solve());
  }

  /** The levels kept a period grow as the mean demand closes in on the minimum lot. */
  @Override
  public double effort(Instance instance) {
    double horizon = instance.horizon();
    double slack = instance.minLot() - instance.totalDemand() / horizon;
    return horizon * (30 + (slack > 0 ? 5 * Math.min(horizon, instance.minLot() / slack) : 0));
  }
}
