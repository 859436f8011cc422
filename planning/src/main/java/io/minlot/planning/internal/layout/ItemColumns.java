package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the columns that name the items. */
final class ItemColumns {
  private final Columns columns;
  private final List<Column> stated;

  /** Takes those that the option names: one, or several with commas between them. */
  ItemColumns(Columns columns) {
    this.columns = columns;
    stated =
        columns.take(
            columns.options.get(Hint.ITEM_COLUMN).stream()
                .flatMap(
                    names ->
                        columns.has(names) ? Stream.of(names) : Arrays.stream(names.split(",", -1)))
                .map(name -> columns.named(Hint.ITEM_COLUMN, name))
                .toList());
  }

  List<Column> stated() {
    return stated;
  }

  boolean areStated() {
    return !stated.isEmpty();
  }

  /**
   * With an item a row: by its heading, or else the first column, or the first of words. Columns of
   * words with no heading name it together, and so does the place that a record is for.
   */
  List<Column> takeForItemRows(boolean records, Column firstPeriod) {
    if (areStated()) {
      return stated;
    }
    Predicate<Column> text = column -> !column.isEmpty() && !column.holdsNumbers();
    Predicate<Column> unheaded =
        text.and(
            column ->
                columns.table.header.isPresent()
                    && column.heading().isEmpty()
                    && column.index() < firstPeriod.index());
    List<Column> item =
        columns
            .best(
                List.of(
                    column -> column.says(Words.ITEM) && !column.isEmpty(),
                    column -> column.says(Words.NAME) && !column.isEmpty(),
                    columns.first::equals,
                    text.and(column -> !records || column.index() < firstPeriod.index())))
            .stream()
            .limit(1)
            .toList();
    boolean headless = item.stream().allMatch(unheaded);
    return columns.take(
        columns.free(
            column ->
                item.contains(column)
                    || (headless && unheaded.test(column))
                    || (records && column.says(Words.PLACE) && column.cells().size() > 1)));
  }

  /**
   * With a period a row: Item outranks Name, and of several such columns the finest counts. One of
   * names only spells out the codes.
   */
  List<Column> takeByHeading(List<Column> periods) {
    if (areStated()) {
      return stated;
    }
    Predicate<Column> fits =
        column ->
            column.namesItems()
                && !column.isEmpty()
                && (column.repeats() || !periods.isEmpty())
                && !(column.counts() && column.heading().equalsIgnoreCase("id"));
    List<Column> headed = columns.best(List.of(fits.and(column -> column.says(Words.ITEM)), fits));
    columns.take(columns.free(fits.and(Column::holdsNumbers)));
    Optional<Column> item =
        headed.stream()
            .reduce(
                (first, later) ->
                    later.says(Words.ITEM)
                            && later.cells().size() > first.cells().size()
                            && !Words.plain(later.heading()).endsWith("name")
                        ? later
                        : first);
    item.ifPresent(chosen -> refuseLineNumbers(chosen, headed));
    if (item.isPresent() && item.get().says(Words.NAME) && !recurs(item.get(), periods)) {
      // These may be the names of orders.
      columns.only(
          Stream.concat(
                  item.stream(),
                  columns
                      .free(column -> column.holds(Column.Content.WORDS) && recurs(column, periods))
                      .stream())
              .toList(),
          "the item",
          Hint.ITEM_COLUMN);
    }
    return columns.take(item.stream().toList());
  }

  /**
   * Beside Material, a number under Item may be the line of an order. One item then has several
   * materials.
   */
  private void refuseLineNumbers(Column chosen, List<Column> headed) {
    columns.only(
        headed.stream()
            .filter(
                other ->
                    other.equals(chosen)
                        || (chosen.holdsNumbers()
                            && other.says(Words.ITEM)
                            && !Words.plain(other.heading()).endsWith("name")
                            && recurs(chosen, List.of(other))))
            .toList(),
        "the item",
        Hint.ITEM_COLUMN);
  }

  /** Whether one of its cells comes again in another period, as an item does and an order not. */
  private boolean recurs(Column column, List<Column> periods) {
    return periods.isEmpty()
        ? column.repeats()
        : columns.table.sample.stream()
                .filter(row -> column.cells().containsKey(row.cell(column.index())))
                .map(
                    row ->
                        Stream.concat(Stream.of(column), periods.stream())
                            .map(part -> row.cell(part.index()))
                            .toList())
                .distinct()
                .count()
            > column.cells().size();
  }

  /** Words that no heading marks name the items only if periods repeat, or if they come first. */
  List<Column> takeByCells(Column period) {
    List<Column> words = columns.free(column -> column.holds(Column.Content.WORDS));
    boolean leading = words.contains(columns.first);
    if (words.isEmpty() || !(period.repeats() || leading)) {
      return List.of();
    }
    if (period.repeats() || columns.table.header.isEmpty()) {
      boolean unheaded =
          columns.table.header.isPresent()
              && words.stream().allMatch(column -> column.heading().isEmpty());
      return columns.take(
          unheaded ? words : List.of(columns.only(words, "the item", Hint.ITEM_COLUMN)));
    }
    if (columns.first.cells().size() == 1) {
      return columns.take(List.of(columns.first));
    }
    if (columns.options.get(Hint.COLUMN).isEmpty()) {
      throw columns.ambiguous();
    }
    return List.of();
  }
}
