package io.minlot.hosting.internal.isolation;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solver in another class loader. The two sides have different classes for the model, so only
 * this interface and the JDK's types pass between them. An instance is its values by field.
 */
public interface Guest {
  /** The field of an instance that is not a term. */
  String DEMAND = "demand";

  /** The kinds of outcome. */
  enum Kind {
    SOLVED,
    INFEASIBLE,
    UNSUPPORTED,
    UNDECIDED
  }

  /** An outcome. What its kind does not have is empty, or zero. */
  @SuppressWarnings("ArrayRecordComponent") // It is read once, and never compared.
  record Answer(Kind kind, long[] production, long cost, String reason) {}

  /** Takes on the solver of a name, if there is one. */
  boolean find(String name);

  /** The solver's class. */
  Class<?> type();

  String role();

  String knownTerms();

  Optional<String> whyUnsupported(Map<String, long[]> instance);

  double effort(Map<String, long[]> instance);

  Answer solve(Map<String, long[]> instance);

  /** Builds instances once, for {@link #solveHeld}. */
  void hold(List<Map<String, long[]>> instances);

  /**
   * Solves so many of the held instances, going round from the last to the first, and does nothing
   * else. It stops at one that the solver declines or gives up on, and returns that answer.
   */
  Optional<Answer> solveHeld(int from, int count);
}
