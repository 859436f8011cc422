package io.minlot.protocol.internal.lines;

import io.minlot.solver.Outcome;
import java.math.BigDecimal;

/** An outside solver's answer, which may say less than an {@link Outcome} does. */
public sealed interface Reply {
  /** A plan, that there is none, or why the solver cannot say. */
  record Full(Outcome outcome) implements Reply {}

  /** A cost, and no plan. */
  record Cost(BigDecimal cost, Tolerance tolerance) implements Reply {
    public long whole() {
      return tolerance.whole(cost).orElseThrow();
    }

    /** Below zero if it claims less than a cost, and zero if it means that one. */
    public int compareWith(long other) {
      return tolerance.admits(cost, other) ? 0 : cost.compareTo(BigDecimal.valueOf(other));
    }
  }

  /** An answer in floating point, on numbers that floating point cannot be held to. */
  record Rough(Reply reply) implements Reply {}
}
