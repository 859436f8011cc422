package io.minlot.planning.internal.items;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Doubts about the first rows that became one item's demand, although they differ in a plant, a
 * unit or a status.
 */
record MergedRows(Table table, Layout layout, FileOptions options, Function<Row, String> period) {
  /** {@code addedUp} says that some item has several rows in one period. */
  List<String> warnings(boolean addedUp) {
    Set<Integer> unlike = new TreeSet<>();
    if (addedUp) {
      layout.labels().stream()
          .filter(column -> anyPair(column, period, this::areUnlikeWords))
          .forEach(unlike::add);
    }
    if (!layout.hasRecords() && layout.period() != Layout.NONE) {
      Stream.of(Words.PLACE, Words.UNIT_OF_MEASURE, Words.KIND)
          .flatMap(words -> table.columnsNamed(words).stream())
          .filter(
              column ->
                  !layout.numbers().contains(column)
                      && !TermHeadings.resemblesATerm(table.headings.get(column)))
          .filter(
              column ->
                  anyPair(
                      column,
                      row -> "",
                      (one, other) ->
                          !one.isEmpty() && !other.isEmpty() && !one.equalsIgnoreCase(other)))
          .forEach(unlike::add);
    }
    List<String> warnings = new ArrayList<>();
    if (!unlike.isEmpty()) {
      warnings.add(
          table.name
              + ": rows that differ in "
              + table.names(List.copyOf(unlike))
              + " were added up as one item's demand"
              + (layout.terms().containsKey(TermHeadings.STOCK) ? ", but not their stock" : "")
              + ". To plan them apart, name the items by several columns, like --item-column"
              + " Plant,Item. Remove any rows that are no demand.");
    }
    Optional.ofNullable(layout.terms().get(TermHeadings.SUPPLY))
        .filter(
            column ->
                addedUp
                    && anyPair(
                        column,
                        period,
                        (one, other) -> one.equals(other) && one.matches(".*[1-9].*")))
        .ifPresent(
            column ->
                warnings.add(
                    table.name
                        + ": rows of one item and period have the same figure in "
                        + table.name(column)
                        + ", and were added up. If that is one delivery, leave it on one row."));
    return warnings;
  }

  /** Whether a cell and that of the first row with the same item and group pass a test. */
  private boolean anyPair(
      int column, Function<Row, String> group, BiPredicate<String, String> test) {
    Map<List<String>, String> firsts = new HashMap<>();
    boolean found = false;
    for (Row row : table.sample) {
      String first =
          firsts.putIfAbsent(
              Stream.concat(layout.names().stream().map(row::cell), Stream.of(group.apply(row)))
                  .toList(),
              row.cell(column));
      found |= first != null && test.test(first, row.cell(column));
    }
    return found;
  }

  /** Asks if they are two kinds of demand, such as a forecast and orders. */
  private boolean areUnlikeWords(String one, String other) {
    boolean unlike =
        !one.equalsIgnoreCase(other)
            && PeriodLabel.of(one)
                .filter(label -> label.kind() != PeriodLabel.Kind.NUMBER)
                .isEmpty();
    if (unlike
        && Measure.of(one).isDemand()
        && Measure.of(other).isDemand()
        && !options.isNone(Hint.MEASURE_COLUMN)) {
      throw Doubts.askForDemandRow(table, one, other);
    }
    return unlike;
  }
}
