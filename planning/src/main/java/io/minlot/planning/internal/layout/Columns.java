package io.minlot.planning.internal.layout;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.Address;
import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The columns of a table that have no part yet, and the refusals where none or several fit one. */
final class Columns {
  final Table table;
  final FileOptions options;

  /** The first that holds anything, since a sheet's table often starts in its second column. */
  final Column first;

  private final List<Column> all;
  private final BitSet taken = new BitSet();

  Columns(Table table, FileOptions options) {
    this.table = table;
    this.options = options;
    all = Column.allOf(table);
    first = all.stream().filter(column -> !column.isEmpty()).findFirst().orElse(all.get(0));
  }

  static List<Integer> indexes(List<Column> columns) {
    return columns.stream().map(Column::index).toList();
  }

  boolean isFree(Column column) {
    return !taken.get(column.index());
  }

  List<Column> free(Predicate<Column> test) {
    return all.stream().filter(this::isFree).filter(test).toList();
  }

  /** The free columns that pass the first test that any passes. */
  List<Column> best(List<Predicate<Column>> tests) {
    return tests.stream()
        .map(this::free)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  List<Column> take(List<Column> columns) {
    columns.forEach(column -> taken.set(column.index()));
    return columns;
  }

  /** Takes the column that an option names, unless it says none. */
  List<Column> take(Hint option) {
    return take(
        options.get(option).filter(name -> !options.isNone(option)).stream()
            .map(name -> named(option, name))
            .toList());
  }

  boolean has(String name) {
    return !table.columnsCalled(name).isEmpty();
  }

  Column named(Hint option, String name) {
    List<Integer> found = table.columnsCalled(name);
    if (found.size() > 1) {
      throw new BadInputException(
          table.name
              + " has "
              + found.size()
              + " columns named "
              + quote(name)
              + ". Rename all but one, or give its letter, such as "
              + Address.letters(found.get(0))
              + ".");
    }
    if (found.isEmpty()) {
      throw missing(option, name);
    }
    return all.get(found.get(0));
  }

  BadInputException missing(Hint option, String name) {
    return new BadInputException(
        table.name
            + " has no column "
            + quote(name)
            + ". For "
            + option.flag()
            + ", choose from "
            + names(all)
            + ".");
  }

  /** The free columns of FIRST..LAST, without the totals between them. */
  List<Column> range(Hint option, String names) {
    int dots = names.indexOf("..");
    if (dots < 0) {
      throw new BadInputException(
          option.flag()
              + " is "
              + quote(names)
              + ". Name the first and the last period's column, like W1..W52.");
    }
    int from = named(option, names.substring(0, dots)).index();
    int to = named(option, names.substring(dots + 2)).index();
    return IntStream.rangeClosed(0, Math.abs(to - from))
        .mapToObj(step -> all.get(from + Integer.signum(to - from) * step))
        .filter(
            column ->
                isFree(column)
                    && !column.says(Words.TOTAL)
                    && (!column.isTotal() || column.index() == from || column.index() == to))
        .toList();
  }

  Column only(List<Column> columns, String what, Hint option) {
    if (columns.size() != 1) {
      throw new BadInputException(
          table.name
              + ": "
              + (columns.isEmpty()
                  ? "no column seems to hold " + what + ". Choose from " + names(all)
                  : what + " may be in any of " + names(columns) + ". Choose one")
              + " with "
              + option.flag()
              + ".");
    }
    return columns.get(0);
  }

  String names(List<Column> columns) {
    return table.names(indexes(columns));
  }

  BadInputException ambiguous() {
    return new BadInputException(
        table.name
            + " can be read more than one way. Its columns are "
            + names(all)
            + ". Use --column NAME for one series, --columns FIRST..LAST for an item a row or a"
            + " column, or --column with --item-column and --period-column for long rows.");
  }
}
