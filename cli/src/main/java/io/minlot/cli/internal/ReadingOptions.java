package io.minlot.cli.internal;

import io.minlot.instances.internal.files.FileOptions;
import io.minlot.instances.internal.files.Hint;
import picocli.CommandLine.Option;

/** How to read a file of demand. */
final class ReadingOptions {
  FileOptions options = FileOptions.NONE;

  @Option(names = "--column", paramLabel = "NAME", description = "The column with the demand.")
  void column(String value) {
    options = options.with(Hint.COLUMN, value);
  }

  @Option(
      names = "--columns",
      paramLabel = "FIRST..LAST",
      description =
          "Read an item a row, with these columns as its periods. If the first column holds the"
              + " periods, these are the items.")
  void columns(String value) {
    options = options.with(Hint.COLUMNS, value);
  }

  @Option(
      names = "--item-column",
      paramLabel = "NAME",
      description = "The column that names the items.")
  void itemColumn(String value) {
    options = options.with(Hint.ITEM_COLUMN, value);
  }

  @Option(
      names = "--period-column",
      paramLabel = "NAME|none",
      description = "The column that names the periods; none takes each row as one.")
  void periodColumn(String value) {
    options = options.with(Hint.PERIOD_COLUMN, value);
  }

  @Option(
      names = "--min-lot-column",
      paramLabel = "NAME",
      description = "The column with each item's minimum lot.")
  void minLotColumn(String value) {
    options = options.with(Hint.MIN_LOT_COLUMN, value);
  }

  @Option(
      names = "--opening-stock-column",
      paramLabel = "NAME",
      description = "The column with each item's opening stock.")
  void openingStockColumn(String value) {
    options = options.with(Hint.OPENING_STOCK_COLUMN, value);
  }

  @Option(
      names = "--setup-cost-column",
      paramLabel = "NAME",
      description = "The column with each item's setup cost.")
  void setupCostColumn(String value) {
    options = options.with(Hint.SETUP_COST_COLUMN, value);
  }

  @Option(
      names = "--holding-cost-column",
      paramLabel = "NAME",
      description = "The column with each item's, or each period's, holding cost.")
  void holdingCostColumn(String value) {
    options = options.with(Hint.HOLDING_COST_COLUMN, value);
  }

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
  void sheet(String value) {
    options = options.with(Hint.SHEET, value);
  }

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The sign before decimals.")
  void decimal(String value) {
    options = options.with(Hint.DECIMAL, value);
  }

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "What comes first in 01/02/2026.")
  void dateOrder(String value) {
    options = options.with(Hint.DATE_ORDER, value);
  }

  @Option(
      names = "--period-length",
      paramLabel = "hour|day|week|month",
      description = "Add long rows' dates up into periods of this length.")
  void periodLength(String value) {
    options = options.with(Hint.PERIOD_LENGTH, value);
  }

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page, such as windows-1251.")
  void encoding(String value) {
    options = options.with(Hint.ENCODING, value);
  }

  @Option(
      names = "--separator",
      paramLabel = "comma|semicolon|tab|bar",
      description = "What stands between the cells.")
  void separator(String value) {
    options = options.with(Hint.SEPARATOR, value);
  }

  @Option(
      names = "--header-line",
      paramLabel = "N",
      description = "The line that names the columns; 0 for none.")
  void headerLine(String value) {
    options = options.with(Hint.HEADER_LINE, value);
  }
}
