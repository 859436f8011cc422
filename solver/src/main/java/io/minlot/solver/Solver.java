package io.minlot.solver;

import java.util.Optional;

/**
 * An algorithm for {@link Instance}s. Implementations must be thread-safe.
 *
 * <p>Register one as a {@link java.util.ServiceLoader} service, and {@link MinLot#solver}, the
 * cross-check, the benchmarks and the reports find it by name.
 */
public interface Solver {
  /** {@return the name that users ask for, such as {@code sweep}} */
  String name();

  /**
   * {@return the answer for an instance}
   *
   * @param instance what to solve
   */
  Outcome solve(Instance instance);

  /**
   * {@return the terms that it takes into account} The harness gives it no instance with others.
   */
  default Model knownTerms() {
    return Model.CLASSIC;
  }

  /**
   * {@return why {@link #solve} would answer {@link Outcome.Unsupported}, if that is known without
   * solving}
   *
   * @param instance what would be solved
   */
  default Optional<String> whyUnsupported(Instance instance) {
    return knownTerms().objectionTo(instance);
  }

  /**
   * Guesses the work of a solve, so that routine runs can leave out what would take too long.
   *
   * @param instance what would be solved
   * @return a number of steps of about a nanosecond each; the order of magnitude is enough
   */
  default double effort(Instance instance) {
    return 100.0 * instance.horizon();
  }

  /** {@return how the harness uses this solver} */
  default Role role() {
    return Role.EXACT;
  }

  /** How the harness uses a solver. Later releases may add roles. */
  enum Role {
    /** Claims optimal plans, and is checked by default. */
    EXACT,
    /** A simple, independent method that others are checked against. */
    REFERENCE,
    /** A reference so slow that it gets only a share of the instances. */
    SLOW_REFERENCE,
    /** Gives plans that may not be optimal. Runs only when named. */
    HEURISTIC,
    /** Is wrong on purpose, to show the cross-check at work. Runs only when named. */
    FAULTY
  }
}
