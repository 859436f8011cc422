package io.minlot.crosscheck.internal.campaign;

import io.minlot.solver.Solver;
import java.io.Serializable;

/**
 * The instances that the slow references get: the first few, and one in so many after.
 *
 * @param maxEffort the most that one of those may take, by {@link Solver#effort}
 */
public record Share(long first, long oneIn, double maxEffort) implements Serializable {
  /** About 58 periods, which take a MIP a second or so. */
  private static final double A_YEAR_OF_WEEKS = 1e9;

  public static final Share OF_GENERATED = new Share(100, 1000, 5e7);
  public static final Share OF_EXHAUSTIVE = new Share(0, 20_011, 5e7);
  public static final Share OF_ITEMS = new Share(4, 100, A_YEAR_OF_WEEKS);

  public static Share oneIn(long instances) {
    return new Share(0, instances, A_YEAR_OF_WEEKS);
  }

  boolean includes(long number) {
    return number < first || number % oneIn == 0;
  }

  String describe(String things) {
    if (oneIn == 1) {
      return "all " + things;
    }
    return first == 0
        ? "1 in " + oneIn + " " + things
        : "the first " + first + " " + things + " and 1 in " + oneIn + " after";
  }
}
