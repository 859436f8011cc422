package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what says, in a table of MRP records, which row is the demand and which a term. */
final class MeasureColumn {
  private MeasureColumn() {}

  /** Takes that column, or gives {@link Layout#TITLES} or {@link Layout#NONE}. */
  static int take(Columns columns, boolean itemsStated, boolean wide) {
    if (columns.options.get(Hint.MEASURE_COLUMN).isPresent()) {
      return columns.take(Hint.MEASURE_COLUMN).stream()
          .map(Column::index)
          .findFirst()
          .orElse(Layout.NONE);
    }
    Optional<String> demandRow = columns.options.get(Hint.DEMAND_ROW).map(Words::plain);
    List<Column> texts = columns.free(column -> column.holds(Column.Content.WORDS));
    List<Column> fitting =
        texts.stream()
            .filter(
                column ->
                    demandRow.isPresent()
                        ? column.count(cell -> Words.plain(cell).equals(demandRow.get())) > 0
                        : listsMeasures(
                            column,
                            itemsStated,
                            columns.free(
                                other ->
                                    !other.equals(column)
                                        && (other.namesItems()
                                            || other.says(Words.PLACE)
                                            || (other.equals(columns.first) && wide)
                                            || texts.contains(other))),
                            wide))
            .toList();
    if (fitting.isEmpty() && (demandRow.isEmpty() || inTitles(columns.table) == Layout.TITLES)) {
      return inTitles(columns.table);
    }
    return columns
        .take(List.of(columns.only(fitting, "the rows' labels", Hint.MEASURE_COLUMN)))
        .get(0)
        .index();
  }

  /**
   * It has a row of demand, and starts like a record or has a term or a result. Several rows of
   * demand are enough with an item a row, unless each is for another item. Where it might name the
   * items itself, most of its cells must be known.
   */
  private static boolean listsMeasures(
      Column column, boolean itemsStated, List<Column> otherNames, boolean wide) {
    Map<String, Measure> measures = new HashMap<>();
    column.cells().keySet().forEach(cell -> measures.put(cell, Measure.of(cell)));
    int demand = column.count(cell -> measures.getOrDefault(cell, Measure.UNKNOWN).isDemand());
    int known = column.count(cell -> measures.get(cell) != Measure.UNKNOWN);
    boolean mostlyKnown = 2 * known > column.count(any -> true);
    boolean itemsRepeat =
        itemsStated
            || otherNames.stream()
                .anyMatch(
                    other ->
                        other.repeats() || other.count(any -> true) < column.count(any -> true));
    if (demand > 0 && Measure.isOfARecord(column.cells().keySet().iterator().next())) {
      return true;
    }
    if (demand == 0 || !(mostlyKnown || (itemsRepeat && !column.namesItems() && known > demand))) {
      return false;
    }
    boolean alone = !itemsStated && otherNames.isEmpty();
    return known > demand || (wide && (alone ? demand > 1 : itemsRepeat && measures.size() > 1));
  }

  /** {@link Layout#TITLES} if there are several tables, each with another measure as its title. */
  static int inTitles(Table table) {
    List<Row> rows = table.sample;
    Set<String> titles =
        Stream.concat(
                table.titles.stream().skip(Math.max(0, table.titles.size() - 1)),
                IntStream.range(1, rows.size())
                    .filter(index -> table.repeatsHeader(rows.get(index), 1))
                    .mapToObj(index -> rows.get(index - 1)))
            .map(row -> row.filled().size() == 1 ? row.filled().get(0) : "")
            .collect(Collectors.toSet());
    return titles.size() > 1
            && !table.titles.isEmpty()
            && titles.stream().map(Measure::of).allMatch(measure -> measure != Measure.UNKNOWN)
            && titles.stream().map(Measure::of).anyMatch(Measure::isDemand)
        ? Layout.TITLES
        : Layout.NONE;
  }

  /**
   * Takes the column in which a record has its stock at the start: one just before the periods and
   * headed like "Past due", or a period 0 with no demand. Failing those, one that has figures only
   * for terms that are not by period.
   */
  static Optional<Column> takeStart(Columns columns, int measure, List<Column> periods) {
    Column first = periods.get(0);
    boolean periodZero =
        periods.size() > 1
            && first
                .period()
                .filter(label -> label.kind() == PeriodLabel.Kind.NUMBER && label.value() == 0)
                .isPresent()
            && columns.table.sample.stream()
                .filter(row -> Measure.of(row.cell(measure)).isDemand())
                .allMatch(row -> row.cell(first.index()).matches("0?|-"));
    return periodZero
        ? Optional.of(first)
        : columns
            .take(
                columns.free(
                    column ->
                        column.index() == first.index() - 1
                            && column.index() > measure
                            && (column.holdsNumbers() || column.isEmpty())
                            && Words.START.match(column.heading())))
            .stream()
            .findFirst()
            .or(() -> takeOwnValues(columns, measure));
  }

  private static Optional<Column> takeOwnValues(Columns columns, int measure) {
    List<Column> fitting =
        columns.free(
            column ->
                column.holdsNumbers()
                    && column.index() > measure
                    && !column.isTotal()
                    && columns.table.sample.stream()
                        .filter(row -> DecimalMark.eitherReads(row.cell(column.index())))
                        .map(row -> row.cell(measure))
                        .allMatch(
                            label ->
                                !Measure.of(label).isDemand()
                                    && TermHeadings.of(label)
                                        .filter(heading -> heading.term() == TermHeadings.SUPPLY)
                                        .isEmpty()));
    return fitting.size() == 1 ? columns.take(fitting).stream().findFirst() : Optional.empty();
  }
}
