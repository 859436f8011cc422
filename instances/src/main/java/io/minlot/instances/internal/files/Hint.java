package io.minlot.instances.internal.files;

import java.util.Locale;

/** An option that says how to read a file. */
public enum Hint {
  COLUMN,
  COLUMNS,
  ITEM_COLUMN,
  PERIOD_COLUMN,
  PLAN_COLUMN,
  MIN_LOT_COLUMN,
  OPENING_STOCK_COLUMN,
  SETUP_COST_COLUMN,
  HOLDING_COST_COLUMN,
  SHEET,
  DECIMAL,
  ENCODING,
  SEPARATOR,
  HEADER_LINE,
  DATE_ORDER,
  PERIOD_LENGTH;

  public String flag() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
