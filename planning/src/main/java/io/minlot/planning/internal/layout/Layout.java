package io.minlot.planning.internal.layout;

import io.minlot.solver.Term;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which columns of a table hold what. A column that there is none of is {@link #NONE}.
 *
 * @param names the columns that together name an item
 * @param labels further columns of text, which may tell rows of one name apart
 * @param measure the column that says what each row of a record holds, or {@link #TITLES}
 * @param start the column before a record's first period
 * @param demand one column, or one for each period or each item
 * @param plan the same for the user's own plan, if that was asked for
 */
public record Layout(
    Shape shape,
    List<Integer> names,
    List<Integer> labels,
    int period,
    int measure,
    int start,
    List<Integer> demand,
    List<Integer> plan,
    Map<Term, Integer> terms) {
  public static final int NONE = -1;

  /** In place of a column, where each of several tables has its measure as its title. */
  public static final int TITLES = -2;

  public enum Shape {
    /** Each row is a period, of one item unless a column names several. */
    SERIES,
    /** Each column is a period, and each row an item or a row of an item's record. */
    WIDE,
    /** Rows name their period, so they may come in any order, repeat one or leave one out. */
    LONG
  }

  public boolean hasRecords() {
    return measure != NONE;
  }

  public List<Integer> numbers() {
    return Stream.of(demand, plan, terms.values()).flatMap(Collection::stream).toList();
  }
}
