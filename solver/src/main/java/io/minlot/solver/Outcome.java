package io.minlot.solver;

import static java.util.Objects.requireNonNull;

/** A solver's answer: a plan, that there is none, or why it cannot say. */
public sealed interface Outcome {
  /**
   * {@return the plan of a {@link Solved} outcome}
   *
   * @throws IllegalStateException for any other outcome
   */
  default Plan plan() {
    throw new IllegalStateException(
        "there is no plan: the outcome is " + this + ". Test for Outcome.Solved first.");
  }

  /**
   * The solver has a plan, which is optimal unless the solver is a heuristic.
   *
   * @param plan the plan
   */
  record Solved(Plan plan) implements Outcome {
    /**
     * Wraps a plan.
     *
     * @param plan the plan
     */
    public Solved {
      requireNonNull(plan, "plan");
    }
  }

  /** No plan keeps all the rules. */
  record Infeasible() implements Outcome {}

  /**
   * The solver does not take this instance.
   *
   * @param reason a clause for the user
   */
  record Unsupported(String reason) implements Outcome {}

  /**
   * The solver tried and gave up, at a time limit for example.
   *
   * @param reason a clause for the user
   */
  record Undecided(String reason) implements Outcome {}
}
