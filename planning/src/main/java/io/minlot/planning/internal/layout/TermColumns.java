package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.headings.TermNotes;
import io.minlot.planning.internal.values.Errors;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the columns that give terms of the model, and names those that only look as if they do. */
final class TermColumns {
  private final Columns columns;
  private final Table table;
  private final FileOptions options;
  private final Terms stated;
  private final Consumer<String> notes;
  private final Map<Term, Integer> found = new EnumMap<>(Term.class);
  private final Map<Integer, TermHeadings.Heading> headings = new HashMap<>();
  private final List<Column> unused = new ArrayList<>();

  /** Takes the columns that options name, and then those whose headings leave no doubt. */
  TermColumns(Columns columns, Terms stated, Consumer<String> notes) {
    this.columns = columns;
    this.stated = stated;
    this.notes = notes;
    table = columns.table;
    options = columns.options;
    for (Term term : TermHeadings.terms()) {
      Hint option = Hint.columnOf(term);
      if (options.get(option).filter(columns::has).isPresent()) {
        columns.take(option).forEach(column -> found.put(term, column.index()));
      }
    }
    for (Column column : columns.free(column -> column.period().isEmpty())) {
      TermHeadings.of(table.withUnit(column.index()))
          .ifPresent(heading -> headings.put(column.index(), heading));
    }
    take(TermHeadings.Heading::sure);
  }

  /** With an item a row, "Stock" can only be what there is now. Receipts there have no period. */
  void takeEachItemsOwn() {
    take(heading -> heading.term() != TermHeadings.SUPPLY);
    if (options.get(Hint.columnOf(TermHeadings.SUPPLY)).isEmpty()
        && found.containsKey(TermHeadings.SUPPLY)) {
      notes.accept(
          table.name
              + ": column "
              + table.name(found.remove(TermHeadings.SUPPLY))
              + " has no period, so it is not used. To have it arrive in the first, name it with "
              + Hint.columnOf(TermHeadings.SUPPLY).flag()
              + ".");
    }
  }

  private void take(Predicate<TermHeadings.Heading> test) {
    for (Term term : TermHeadings.terms()) {
      Hint option = Hint.columnOf(term);
      List<Column> headed =
          columns.take(
              columns.free(
                  column ->
                      Optional.ofNullable(headings.get(column.index()))
                          .filter(heading -> heading.term() == term && test.test(heading))
                          .filter(heading -> mayGive(heading, column))
                          .isPresent()));
      if (headed.isEmpty() || options.isNone(option)) {
        continue;
      }
      if (found.containsKey(term) || options.get(option).isPresent()) {
        unused.addAll(headed);
      } else if (stated.has(term)) {
        notes.accept(TermNotes.givesWay(table.name, term, "column " + columns.names(headed)));
      } else {
        found.put(term, columns.only(headed, "the " + term.words(), option).index());
      }
    }
  }

  /** Under "Lead time: short" there are none, but a mistyped number must not hide its column. */
  private boolean mayGive(TermHeadings.Heading heading, Column column) {
    List<String> choices = heading.term().choices();
    if (!choices.isEmpty()) {
      return column.count(cell -> choices.contains(Words.plain(cell))) > 0;
    }
    if (!heading.sure()) {
      return column.holdsNumbers() && !column.equals(columns.first);
    }
    return column.isEmpty()
        || column.count(
                cell ->
                    cell.chars().anyMatch(Character::isDigit)
                        || Errors.isError(cell)
                        || Words.MISSING.match(cell))
            > 0;
  }

  /** Beside several items, one capacity is more likely to be for all of them together. */
  void refuseShared() {
    found.forEach(
        (term, column) -> {
          Hint option = Hint.columnOf(term);
          if ((term.isLimit() || term == TermHeadings.SUPPLY) && options.get(option).isEmpty()) {
            throw new BadInputException(
                table.name
                    + ": column "
                    + table.name(column)
                    + " may be shared by the items, but each is planned by itself. Name it with "
                    + option.flag()
                    + " to give it to each, or use "
                    + option.flag()
                    + " none.");
          }
        });
  }

  Map<Term, Integer> found() {
    return found;
  }

  /** Says what is left over. An option that names no column may name a row of a record. */
  void finish(Layout layout) {
    for (Term term : TermHeadings.terms()) {
      Hint option = Hint.columnOf(term);
      if (options.get(option).isPresent()
          && !options.isNone(option)
          && !found.containsKey(term)
          && !layout.hasRecords()) {
        throw columns.missing(option, options.get(option).get());
      }
    }
    unused.addAll(
        columns.take(
            columns.free(
                column ->
                    !(column.isEmpty() && table.isAllSampled())
                        && !column.namesItems()
                        && column.period().isEmpty()
                        && found.entrySet().stream()
                            .noneMatch(
                                term ->
                                    term.getKey().kind() == Term.Kind.PERIODS
                                        && table.hasUnitsOf(column.index(), term.getValue()))
                        && TermHeadings.resemblesATerm(column.heading()))));
    if (!unused.isEmpty()) {
      notes.accept(TermNotes.unused(table.name, "column " + columns.names(unused)));
    }
    List<Column> others =
        columns.free(column -> column.holdsNumbers() && !column.says(Words.PLACE));
    if (!others.isEmpty()
        && options.get(Hint.COLUMNS).isEmpty()
        && options.get(Hint.COLUMN).isEmpty()) {
      notes.accept(
          table.name
              + ": left out as not demand: "
              + columns.names(others)
              + ". If that is wrong, use "
              + (layout.demand().size() > 1 ? Hint.COLUMNS : Hint.COLUMN).flag()
              + ".");
    }
  }
}
