package io.minlot.reference.internal.mip;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import java.util.Arrays;

/**
 * The textbook formulation: a stock balance a period, and a binary that holds each lot at zero or
 * between the minimum and an upper bound.
 */
final class MipModel {
  private final MPVariable[] lots;

  MipModel(MPSolver solver, Instance instance, boolean wholeQuantities) {
    int horizon = instance.horizon();
    long minLot = Math.max(1, instance.minLot());
    long remaining = instance.totalDemand();
    double highestStock = (double) (instance.openingStock() + remaining + minLot);
    lots = new MPVariable[horizon];
    MPObjective cost = solver.objective();
    cost.setMinimization();
    MPVariable stockBefore = null;
    for (int period = 0; period < horizon; period++) {
      long demand = instance.demand(period);
      // Without a setup cost, a larger lot could pass a minimum lot on to the next period.
      double largestLot =
          (double)
              (instance.setupCost() == 0
                  ? Math.max(minLot, demand) + minLot - 1
                  : remaining + minLot);
      remaining -= demand;
      boolean closed = period == horizon - 1 && instance.closing() == Closing.EXACT;
      MPVariable lot = solver.makeVar(0, largestLot, wholeQuantities, "lot" + period);
      MPVariable stock =
          solver.makeVar(0, closed ? 0 : highestStock, wholeQuantities, "stock" + period);
      MPVariable setup = solver.makeBoolVar("setup" + period);

      double shortfall = (double) (period == 0 ? demand - instance.openingStock() : demand);
      MPConstraint balance = solver.makeConstraint(shortfall, shortfall);
      balance.setCoefficient(lot, 1);
      balance.setCoefficient(stock, -1);
      if (stockBefore != null) {
        balance.setCoefficient(stockBefore, 1);
      }
      MPConstraint atLeast = solver.makeConstraint(0, MPSolver.infinity());
      atLeast.setCoefficient(lot, 1);
      atLeast.setCoefficient(setup, (double) -minLot);
      MPConstraint atMost = solver.makeConstraint(-MPSolver.infinity(), 0);
      atMost.setCoefficient(lot, 1);
      atMost.setCoefficient(setup, -largestLot);

      cost.setCoefficient(stock, (double) instance.holdingCost(period));
      cost.setCoefficient(setup, (double) instance.setupCost());
      lots[period] = lot;
      stockBefore = stock;
    }
  }

  long[] roundedProduction() {
    return Arrays.stream(lots).mapToLong(lot -> Math.round(lot.solutionValue())).toArray();
  }
}
