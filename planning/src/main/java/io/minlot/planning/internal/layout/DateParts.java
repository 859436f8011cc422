package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A period that is spread over columns: a year, and a quarter, a month, a week, or a month and a
 * day.
 *
 * @param month is {@link Layout#NONE} unless the periods are days
 * @param mark what goes before a bare number in the period's column
 */
public record DateParts(int year, int month, int period, String mark) {

  /**
   * Present if the other parts give nearly every period of the first rows a place in the calendar.
   */
  public static Optional<DateParts> of(Table table, int period) {
    List<Integer> years = table.columnsNamed(Words.YEAR);
    if (years.size() != 1 || period == Layout.NONE || years.contains(period)) {
      return Optional.empty();
    }
    List<Row> rows = dated(table, years.get(0));
    List<Integer> months = table.columnsNamed(Words.MONTH);
    boolean days = table.isNamed(period, Words.DAY) && months.size() == 1;
    DateParts parts =
        new DateParts(
            years.get(0),
            days ? months.get(0) : Layout.NONE,
            period,
            days ? "" : mark(table, period, rows));
    long placed =
        rows.stream()
            .flatMap(row -> PeriodLabel.of(parts.label(row)).stream())
            .filter(PeriodLabel::isAbsolute)
            .count();
    return Optional.of(parts).filter(found -> placed > 0 && 10 * placed >= 9L * rows.size());
  }

  private static List<Row> dated(Table table, int year) {
    return table.sample.stream().filter(row -> row.cell(year).matches("\\d{4}")).toList();
  }

  /** Periods that end at 12 are months. A question mark makes no date of any number. */
  private static String mark(Table table, int period, List<Row> rows) {
    if (table.isNamed(period, Words.WEEK)) {
      return "W";
    }
    if (table.isNamed(period, Words.QUARTER)) {
      return "Q";
    }
    return table.isNamed(period, Words.MONTH)
            || (table.isNamed(period, Words.PERIOD)
                && rows.stream().mapToLong(row -> number(row, period)).max().orElse(0) == 12)
        ? ""
        : "?";
  }

  private static long number(Row row, int column) {
    return PeriodLabel.of(row.cell(column)).map(PeriodLabel::value).orElse(0L);
  }

  /** Numbers that start again each year cannot be sorted while the year's length is unknown. */
  public static void refuseRestarts(Table table, int period) {
    for (int year : table.columnsNamed(Words.YEAR)) {
      List<Row> rows =
          dated(table, year).stream()
              .filter(
                  row ->
                      PeriodLabel.of(row.cell(period))
                          .filter(label -> !label.isAbsolute())
                          .isPresent())
              .sorted(
                  Comparator.<Row>comparingLong(row -> number(row, year))
                      .thenComparingLong(row -> number(row, period)))
              .toList();
      if (IntStream.range(1, rows.size())
          .anyMatch(
              index ->
                  number(rows.get(index), year) > number(rows.get(index - 1), year)
                      && number(rows.get(index), period) <= number(rows.get(index - 1), period))) {
        throw new BadInputException(
            table.name
                + ": column "
                + table.name(period)
                + " starts again with each "
                + table.name(year)
                + ". Name it Week, Month or Quarter, or number the periods through.");
      }
    }
  }

  boolean holds(int column) {
    return column == year || column == month || column == period;
  }

  /** Such as 2026-W07, 2026-07, 2026-Jul, 2026-Q3 or 2026-07-31. */
  public String label(Row row) {
    return row.cell(year)
        + "-"
        + (month == Layout.NONE ? "" : part(row.cell(month)) + "-")
        + part(row.cell(period));
  }

  private String part(String cell) {
    if (!cell.matches("\\d\\d?")) {
      return cell;
    }
    return mark + (cell.length() == 1 && !mark.equals("Q") ? "0" : "") + cell;
  }
}
