package io.minlot.solver;

import java.util.function.Consumer;

/**
 * A solver that can show that no plan is cheaper than its own.
 *
 * <p>A <em>level</em> is the total made so far, counted in lot multiples. The proof is one curve
 * for each period, which lies under the least cost of ending that period at each level. A curve is
 * four numbers a piece, in rising order of level: the piece's first level, its last, the cost at
 * the first, and the rise in cost a level.
 */
public interface Prover extends Solver {
  /**
   * Solves an instance, and gives the proof of a plan or of there being none.
   *
   * @param instance what to solve
   * @param curves is given each period's curve in turn, and must not change it
   * @return the same as {@link #solve}
   */
  Outcome prove(Instance instance, Consumer<long[]> curves);
}
