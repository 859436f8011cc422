package io.minlot.planning.internal.items;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Survey;
import io.minlot.planning.internal.layout.Table;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Warnings about a table's first rows, where they read in one way but may not mean it. */
final class Doubts {
  /** How many items are searched for subtotals. */
  static final int FIRST_ITEMS = 300;

  private Doubts() {}

  /** Long rows that were added up, although they differ in words such as Forecast and Actual. */
  static Optional<String> unlikeRows(Table table, Layout layout, Function<Row, String> period) {
    Survey survey = new Survey(table);
    List<Integer> words =
        IntStream.range(0, table.headings.size())
            .filter(column -> !survey.holdsNumbers(column) && !survey.holdsPeriods(column))
            .boxed()
            .toList();
    Map<List<String>, Row> firsts = new HashMap<>();
    Set<Integer> unlike = new TreeSet<>();
    for (Row row : table.sample) {
      Row first =
          firsts.computeIfAbsent(List.of(row.cell(layout.item()), period.apply(row)), key -> row);
      words.stream()
          .filter(column -> !row.cell(column).equals(first.cell(column)))
          .forEach(unlike::add);
    }
    return Optional.of(List.copyOf(unlike))
        .filter(columns -> !columns.isEmpty())
        .map(
            columns ->
                table.name
                    + ": rows that differ in "
                    + table.names(columns)
                    + " were added up. If they do not belong together, keep only one kind.");
  }

  /** An item's row, with its demand. */
  record Line(String place, List<BigDecimal> demand) {
    BigDecimal total() {
      return demand.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
  }

  /**
   * A row that is, in every period, the sum of several next to it, as a pivot table's groups are.
   */
  static Optional<String> subtotal(List<Line> lines) {
    List<BigDecimal> totals = lines.stream().map(Line::total).toList();
    return IntStream.range(0, lines.size())
        .filter(index -> sums(lines, totals, index, 1) || sums(lines, totals, index, -1))
        .mapToObj(
            index ->
                lines.get(index).place()
                    + " is the sum of the rows next to it, but was planned as an item. If it is a"
                    + " subtotal, remove it.")
        .findFirst();
  }

  private static boolean sums(List<Line> lines, List<BigDecimal> totals, int index, int direction) {
    BigDecimal left = totals.get(index);
    int parts = 0;
    int end = index;
    while (left.signum() > 0 && end + direction >= 0 && end + direction < lines.size()) {
      end += direction;
      left = left.subtract(totals.get(end));
      parts += totals.get(end).signum();
    }
    List<Line> group =
        direction > 0 ? lines.subList(index + 1, end + 1) : lines.subList(end, index);
    List<BigDecimal> demand = lines.get(index).demand();
    return left.signum() == 0
        && parts > 1
        && demand.size() > 1
        && IntStream.range(0, demand.size())
            .allMatch(
                period ->
                    group.stream()
                            .map(line -> line.demand().get(period))
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .compareTo(demand.get(period))
                        == 0);
  }
}
