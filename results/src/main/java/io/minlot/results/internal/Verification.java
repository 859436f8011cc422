package io.minlot.results.internal;

import java.util.List;
import java.util.SortedMap;

/**
 * A cross-check's result: verify.json.
 *
 * @param instances how many were examined
 * @param undecided how many answers, over all solvers, were undecided
 * @param partial whether the campaign was interrupted
 * @param slowShare which instances the slow references got, in words
 */
public record Verification(
    int format,
    long seed,
    long instances,
    long undecided,
    List<Finding> findings,
    boolean partial,
    String slowShare,
    List<SolverRecord> solvers,
    String command,
    Environment environment) {
  public static final String FILE = "verify.json";

  /**
   * One solver's counts, in all and for each family of instances.
   *
   * @param required whether the user asked for it, so that the campaign fails if it is never judged
   */
  public record SolverRecord(
      String name, boolean required, Tally total, SortedMap<String, Tally> families) {
    public static SolverRecord of(
        String name, boolean required, SortedMap<String, Tally> families) {
      return new SolverRecord(
          name, required, families.values().stream().reduce(Tally.NONE, Tally::plus), families);
    }
  }

  /** The solvers that the user asked for and that were never judged. */
  public List<String> unjudged() {
    return solvers.stream()
        .filter(solver -> solver.required() && solver.total().judged() == 0)
        .map(SolverRecord::name)
        .toList();
  }

  /** Whether the campaign ran to its end and judged what it was asked to. */
  public boolean conclusive() {
    return !partial
        && unjudged().isEmpty()
        && solvers.stream().anyMatch(solver -> solver.total().judged() > 0);
  }
}
