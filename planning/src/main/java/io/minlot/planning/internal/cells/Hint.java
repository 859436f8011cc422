package io.minlot.planning.internal.cells;

import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;

/** An option that says how to read a file. */
public record Hint(String flag) {
  public static final Hint COLUMN = new Hint("--column");
  public static final Hint COLUMNS = new Hint("--columns");
  public static final Hint ITEM_COLUMN = new Hint("--item-column");
  public static final Hint PERIOD_COLUMN = new Hint("--period-column");
  public static final Hint PLAN_COLUMN = new Hint("--plan-column");
  public static final Hint MEASURE_COLUMN = new Hint("--measure-column");
  public static final Hint DEMAND_ROW = new Hint("--demand-row");

  public static final Hint SHEET = new Hint("--sheet");
  public static final Hint DECIMAL = new Hint("--decimal");
  public static final Hint ENCODING = new Hint("--encoding");
  public static final Hint SEPARATOR = new Hint("--separator");
  public static final Hint HEADER_LINE = new Hint("--header-line");
  public static final Hint DATE_ORDER = new Hint("--date-order");
  public static final Hint PERIOD_LENGTH = new Hint("--period-length");

  /** The option that names a term's column. */
  public static Hint columnOf(Term term) {
    return new Hint(Terms.option(term) + "-column");
  }
}
