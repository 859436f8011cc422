package io.minlot.reference.internal;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * The mixed-integer program, solved in process by an OR-Tools back end to a gap of 0.
 *
 * <p>Its answer is evidence, not truth: the plan is rounded and replayed, and is given only if it
 * keeps the rules at the cost that the back end proved.
 */
public class MipSolver extends Reference {
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(20);

  private final MipBackEnd backEnd;
  private final Duration timeLimit;

  private MipSolver(MipBackEnd backEnd, Duration timeLimit) {
    this.backEnd = backEnd;
    this.timeLimit = timeLimit;
  }

  /** {@code scip}, the default back end. */
  public static final class Scip extends MipSolver {
    public Scip() {
      super(MipBackEnd.SCIP, DEFAULT_TIME_LIMIT);
    }
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  public MipSolver withTimeLimit(Duration limit) {
    return new MipSolver(backEnd, limit);
  }

  @Override
  public String name() {
    return backEnd.name();
  }

  @Override
  public Role role() {
    return Role.SLOW_REFERENCE;
  }

  /** Fitted to hundredths of a second at 12 periods, a second at 52, and minutes at 365. */
  @Override
  public double effort(Instance instance) {
    return 1e7 + 5e3 * Math.pow(instance.horizon(), 3);
  }

  @Override
  public Optional<String> whyUnsupported(Instance instance) {
    long quantity =
        Math.max(Math.max(instance.minLot(), instance.openingStock()), instance.peakDemand());
    if (quantity > backEnd.largestQuantity()) {
      return Optional.of(
          String.format(
              Locale.ROOT, "its tolerances allow quantities up to %,d", backEnd.largestQuantity()));
    }
    double cost = 0;
    for (int period = 0; period < instance.horizon(); period++) {
      cost += (double) instance.holdingCost(period) * Math.max(1, quantity) + instance.setupCost();
    }
    return cost > backEnd.largestCost()
        ? Optional.of(
            String.format(
                Locale.ROOT, "its tolerances allow costs up to %,.0f", backEnd.largestCost()))
        : Optional.empty();
  }

  @Override
  Outcome solveSupported(Instance instance) {
    NativeLibrary.load();
    MPSolver solver = MPSolver.createSolver(backEnd.id());
    if (solver == null) {
      return new Outcome.Unsupported("this platform's OR-Tools lacks it");
    }
    MPSolverParameters gap = new MPSolverParameters();
    try {
      gap.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      solver.setTimeLimit(Math.max(1, timeLimit.toMillis()));
      solver.setSolverSpecificParametersAsString(backEnd.parameters());
      MipModel model = new MipModel(solver, instance, backEnd.wholeQuantities());
      return switch (solver.solve(gap)) {
        case OPTIMAL -> checked(instance, model.roundedProduction(), solver.objective().value());
        case INFEASIBLE -> new Outcome.Infeasible();
        case FEASIBLE, NOT_SOLVED ->
            new Outcome.Undecided("it proved no optimum within its time limit");
        default -> new Outcome.Undecided("it stopped abnormally");
      };
    } finally {
      // Native memory, which the garbage collector does not see.
      gap.delete();
      solver.delete();
    }
  }

  private static Outcome checked(Instance instance, long[] production, double objective) {
    if (PlanChecker.check(instance, production) instanceof PlanChecker.Valid valid
        && Math.abs(valid.cost() - objective) < 0.5) {
      return new Outcome.Solved(Plan.of(instance, production, valid.cost()));
    }
    return new Outcome.Unsupported("its plan holds only within floating-point tolerances");
  }
}
