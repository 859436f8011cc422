package io.minlot.instances.internal.files;

import java.util.List;
import java.util.Optional;

/**
 * A column of years that completes a column of weeks, months or quarters.
 *
 * @param mark what goes before a bare number in the period's column
 */
record YearColumn(int column, int period, String mark) {

  /** Present if a year gives nearly every period of the first rows its place in the calendar. */
  static Optional<YearColumn> beside(Table table, int period) {
    List<Integer> years = table.columnsNamed(Words.YEAR::match);
    if (years.size() != 1 || years.contains(period)) {
      return Optional.empty();
    }
    String heading = table.headings.get(period);
    String mark =
        Words.WEEK.match(heading)
            ? "W"
            : Words.MONTH.match(heading) ? "M" : Words.QUARTER.match(heading) ? "Q" : "?";
    YearColumn year = new YearColumn(years.get(0), period, mark);
    List<Row> rows =
        table.sample.stream().filter(row -> row.cell(year.column).matches("\\d{4}")).toList();
    long placed =
        rows.stream()
            .flatMap(row -> PeriodLabel.of(year.label(row)).stream())
            .filter(PeriodLabel::isAbsolute)
            .count();
    return Optional.of(year).filter(found -> placed > 0 && 10 * placed >= 9L * rows.size());
  }

  /** Such as 2026-W07, 2026-07, 2026-Jul or 2026-Q3. */
  String label(Row row) {
    String part = row.cell(period);
    if (!part.matches("\\d\\d?")) {
      return row.cell(column) + "-" + part;
    }
    boolean padded = part.length() == 1 && !mark.equals("Q");
    return row.cell(column) + "-" + mark.replace("M", "") + (padded ? "0" : "") + part;
  }
}
