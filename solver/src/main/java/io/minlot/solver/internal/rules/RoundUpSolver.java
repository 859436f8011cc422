package io.minlot.solver.internal.rules;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.util.Optional;

/**
 * {@code round-up}: when short, make the shortfall, raised to the minimum lot.
 *
 * <p>This is what ERP systems do. It is not optimal, and shows what planning saves. Its one pass is
 * the floor for speed, so a mask stands in for the test that the processor would guess wrong.
 */
public final class RoundUpSolver implements Solver {
  @Override
  public String name() {
    return "round-up";
  }

  @Override
  public Role role() {
    return Role.HEURISTIC;
  }

  @Override
  public double effort(Instance instance) {
    return 2.0 * instance.horizon();
  }

  @Override
  public Optional<String> whyUnsupported(Instance instance) {
    return instance.closing() == Closing.FREE
        ? knownTerms().objectionTo(instance)
        : Optional.of("it may end with stock, which needs free closing");
  }

  @Override
  public Outcome solve(Instance instance) {
    return whyUnsupported(instance)
        .<Outcome>map(Outcome.Unsupported::new)
        .orElseGet(() -> new Outcome.Solved(plan(instance)));
  }

  private static Plan plan(Instance instance) {
    Plan.Builder plan = Plan.builder(instance);
    long minLot = instance.minLot();
    long stock = instance.openingStock();
    long holding = 0;
    long lots = 0;
    for (int period = 0; period < instance.horizon(); period++) {
      long without = stock - instance.demand(period);
      long isShort = without >> 63;
      long withMinLot = without + (minLot & isShort);
      stock = Math.max(0, withMinLot);
      plan.produce(period, stock - without);
      holding += stock * instance.holdingCost(period);
      lots -= isShort;
    }
    return plan.build(holding + lots * instance.setupCost());
  }
}
