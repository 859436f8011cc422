package io.minlot.planning.internal.layout;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The columns of a table that have no part yet, and the refusals where none or several fit one. */
final class FreeColumns {
  private final Table table;
  private final FileOptions options;
  private final Set<Integer> free;

  FreeColumns(Table table, FileOptions options) {
    this.table = table;
    this.options = options;
    free = new TreeSet<>(table.columnsNamed(any -> true));
  }

  int size() {
    return free.size();
  }

  boolean contains(int column) {
    return free.contains(column);
  }

  void remove(int column) {
    free.remove(column);
  }

  Optional<Integer> take(Hint option) {
    Optional<Integer> column = options.get(option).map(name -> table.column(option, name));
    column.ifPresent(free::remove);
    return column;
  }

  List<Integer> where(Predicate<Integer> test) {
    return free.stream().filter(test).toList();
  }

  int only(List<Integer> columns, String what, String option) {
    if (columns.size() != 1) {
      throw new BadInputException(
          table.name
              + ": "
              + (columns.isEmpty()
                  ? "no column seems to hold "
                      + what
                      + ". Choose from "
                      + table.names(table.columnsNamed(any -> true))
                  : what + " may be in any of " + table.names(columns) + ". Choose one")
              + " with "
              + option
              + ".");
    }
    return columns.get(0);
  }

  List<Integer> range(Hint option, String names) {
    int dots = names.indexOf("..");
    if (dots < 0) {
      throw new BadInputException(
          option.flag()
              + " is "
              + quote(names)
              + ". Name the first and the last period's column, like W1..W52.");
    }
    int first = table.column(option, names.substring(0, dots));
    int last = table.column(option, names.substring(dots + 2));
    return IntStream.rangeClosed(0, Math.abs(last - first))
        .map(step -> first + Integer.signum(last - first) * step)
        .boxed()
        .filter(
            column ->
                free.contains(column)
                    && !table.isNamed(column, Words.TOTAL)
                    && !(table.isNamed(column, Words.WITH_TOTAL)
                        && column != first
                        && column != last))
        .toList();
  }

  BadInputException ambiguous() {
    return new BadInputException(
        table.name
            + " can be read more than one way. Its columns are "
            + table.names(table.columnsNamed(any -> true))
            + ". Use --column NAME for one series, --columns FIRST..LAST for an item a row or a"
            + " column, or --column with --item-column and --period-column for long rows.");
  }
}
