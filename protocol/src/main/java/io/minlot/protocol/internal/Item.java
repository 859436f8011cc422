package io.minlot.protocol.internal;

import io.minlot.solver.Instance;
import java.util.List;

/**
 * A user's item, scaled to whole numbers.
 *
 * @param periods the user's labels; empty if the periods are just counted
 */
public record Item(String name, Instance instance, Units units, List<String> periods) {
  /** The label of a period counted from 0. */
  public String period(int period) {
    return periods.isEmpty() ? Integer.toString(period + 1) : periods.get(period);
  }
}
