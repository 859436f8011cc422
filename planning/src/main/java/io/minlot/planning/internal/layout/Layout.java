package io.minlot.planning.internal.layout;

import io.minlot.solver.Term;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which columns of a table hold what. A column that there is none of is {@link #NONE}.
 *
 * @param demand one column, or with {@link Shape#WIDE} one for each period
 * @param plan the same for the user's own plan, if that was asked for
 */
public record Layout(
    Shape shape,
    int item,
    int period,
    List<Integer> demand,
    List<Integer> plan,
    Map<Term, Integer> terms) {
  public static final int NONE = -1;

  public enum Shape {
    /** Each row is a period, of one item unless a column names several. */
    SERIES,
    /** Each row is an item. */
    WIDE,
    /** Rows name their period, so they may come in any order, repeat one or leave one out. */
    LONG
  }

  public List<Integer> numbers() {
    return Stream.of(demand, plan, terms.values()).flatMap(Collection::stream).toList();
  }
}
