package io.minlot.solver.internal.curves;

import static java.util.Objects.requireNonNull;

import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run over the horizon within one band: the curves forwards, and a plan traced back.
 *
 * <p>Only the curves of two blocks of periods are kept, and the first of every block, so memory
 * goes with the root of the horizon. Before a block is dropped it is traced from a guess, made a
 * block further on. Traces soon run together, so the final one nearly always meets the guess. Where
 * it does not, it works that block's curves out again.
 */
final class Pass {
  private static final int SHORTEST_BLOCK = 128;
  private static final long NOWHERE = -1;

  private final Stages stages;
  private final Band band;
  private final Recursion recursion;
  private final Budget budget;
  private final int block;

  /** The curve and the level before each period, and after the last. */
  private final @Nullable Curve[] curves;

  private final long[] levels;

  /** For each block, the level at its end from which its levels were traced. */
  private final long[] tracedFrom;

  Pass(Stages stages, Band band, Recursion recursion, Budget budget) {
    this.stages = stages;
    this.band = band;
    this.recursion = recursion;
    this.budget = budget;
    block = Math.max(SHORTEST_BLOCK, (int) Math.sqrt(stages.horizon / 2.0));
    curves = new Curve[stages.horizon + 1];
    levels = new long[stages.horizon + 1];
    tracedFrom = new long[(stages.horizon + block - 1) / block];
    Arrays.fill(tracedFrom, NOWHERE);
    budget.releaseAll();
  }

  /**
   * Nothing if the best plan found costs more than the curves' bound, so that the band is too
   * narrow.
   */
  Optional<Outcome> run() {
    curves[0] = Curve.start();
    int blocks = tracedFrom.length;
    for (int index = 0; index < blocks; index++) {
      fill(index);
      if (curve(end(index)).size() == 0) {
        return Optional.of(new Outcome.Infeasible());
      }
      levels[end(index)] = curve(end(index)).cheapestLevel();
      if (index > 0 && index < blocks - 1) {
        if (trace(index)) {
          trace(index - 1);
        }
        drop(index - 1);
      }
    }
    long bound = curve(stages.horizon).costAt(levels[stages.horizon]);
    for (int index = blocks - 1; index >= 0; index--) {
      if (tracedFrom[index] != levels[end(index)] && !trace(index)) {
        return Optional.empty();
      }
      if (index < blocks - 2) {
        drop(index);
      }
    }
    Plan plan = stages.plan(levels);
    return plan.cost() == bound ? Optional.of(new Outcome.Solved(plan)) : Optional.empty();
  }

  /** Gives every period's curve, working out those that were dropped. */
  void prove(Consumer<long[]> proof) {
    Curve curve = Curve.start();
    for (int period = 0; period < stages.horizon; period++) {
      Curve kept = curves[period + 1];
      curve = kept != null ? kept : next(curve, period);
      proof.accept(curve.toProof());
    }
  }

  private int end(int index) {
    return (int) Math.min(stages.horizon, (index + 1L) * block);
  }

  private Curve curve(int period) {
    return requireNonNull(curves[period]);
  }

  private Curve next(Curve before, int period) {
    Curve after = recursion.advance(before, period);
    band.confine(after, period);
    return after.copy();
  }

  private void fill(int index) {
    for (int period = index * block; period < end(index); period++) {
      if (curves[period + 1] == null) {
        curves[period + 1] = next(curve(period), period);
        budget.keep(curve(period + 1));
      }
    }
  }

  private void drop(int index) {
    for (int period = index * block + 1; period < end(index) && curves[period] != null; period++) {
      budget.release(curve(period));
      curves[period] = null;
    }
  }

  /** False if it runs into a level that only a bounding line has. */
  private boolean trace(int index) {
    fill(index);
    tracedFrom[index] = NOWHERE;
    for (int period = end(index) - 1; period >= index * block; period--) {
      long level =
          recursion.predecessor(
              curve(period), period, levels[period + 1], band.centreBefore(period));
      if (level == NOWHERE) {
        return false;
      }
      levels[period] = level;
    }
    tracedFrom[index] = levels[end(index)];
    return true;
  }
}
