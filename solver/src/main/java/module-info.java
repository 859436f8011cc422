/** Exact lot sizing with a minimum lot. Start at {@link io.minlot.solver.MinLot}. */
module io.minlot.solver {
  requires static org.jspecify;

  exports io.minlot.solver;

  uses io.minlot.solver.Solver;

  provides io.minlot.solver.Solver with
      io.minlot.solver.internal.paper.AsPrintedSolver,
      io.minlot.solver.internal.AutoSolver,
      io.minlot.solver.internal.circle.CircleSolver,
      io.minlot.solver.internal.curves.CurvesSolver,
      io.minlot.solver.internal.paper.CriticalSolver,
      io.minlot.solver.internal.rules.RoundUpSolver,
      io.minlot.solver.internal.sweep.SweepSolver;
}
