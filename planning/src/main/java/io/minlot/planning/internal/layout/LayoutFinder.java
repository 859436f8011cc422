package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Works out a table's layout from the options, the headings and the cells, where only one fits. */
public final class LayoutFinder {
  private static final int NONE = Layout.NONE;

  private final Table table;
  private final Survey survey;
  private final FileOptions options;
  private final Consumer<String> notes;
  private final Map<Term, Integer> terms = new EnumMap<>(Term.class);
  private final FreeColumns free;

  private LayoutFinder(Table table, FileOptions options, Consumer<String> notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    survey = new Survey(table);
    free = new FreeColumns(table, options);
  }

  /** A column that only its name marks as a term gives way to an option among {@code stated}. */
  public static Layout find(
      Table table, FileOptions options, Terms stated, Consumer<String> notes) {
    if (options.get(Hint.COLUMNS).isPresent()
        && (options.get(Hint.COLUMN).isPresent() || options.get(Hint.PERIOD_COLUMN).isPresent())) {
      throw new BadInputException(
          "--columns reads an item a row, with the periods in the header. Leave out --column and"
              + " --period-column.");
    }
    return new LayoutFinder(table, options, notes).find(stated);
  }

  private Layout find(Terms stated) {
    Optional<Integer> item = free.take(Hint.ITEM_COLUMN);
    Optional<Integer> demand = free.take(Hint.COLUMN);
    Optional<Integer> period =
        options.get(Hint.PERIOD_COLUMN).equals(Optional.of("none"))
            ? Optional.of(NONE)
            : free.take(Hint.PERIOD_COLUMN);
    List<Integer> plan =
        options
            .get(Hint.PLAN_COLUMN)
            .map(
                names ->
                    names.contains("..")
                        ? free.range(Hint.PLAN_COLUMN, names)
                        : List.of(table.column(Hint.PLAN_COLUMN, names)))
            .orElse(List.of());
    plan.forEach(free::remove);
    TermHeadings.terms().forEach(term -> findTerm(term, stated));

    ItemRowsFinder itemRows = new ItemRowsFinder(table, survey, free, options);
    List<Integer> periods =
        options
            .get(Hint.COLUMNS)
            .map(names -> free.range(Hint.COLUMNS, names))
            .orElseGet(
                () ->
                    demand.isPresent() || period.isPresent()
                        ? List.of()
                        : itemRows.periodColumns(item));
    Layout layout =
        periods.isEmpty()
            ? new PeriodRowsFinder(table, survey, free, options)
                .find(item, period, demand, plan, terms)
            : item.isEmpty() && areItems(periods)
                ? new Layout(Layout.Shape.SERIES, NONE, 0, periods, plan, terms)
                : itemRows.find(item, periods, plan, terms, notes);
    if (!plan.isEmpty() && plan.size() != layout.demand().size()) {
      throw new BadInputException(
          "the demand of "
              + table.name
              + " is in "
              + layout.demand().size()
              + " columns, and the plan in "
              + plan.size()
              + ". With an item a row, write --plan-column FIRST..LAST.");
    }
    return layout;
  }

  /** Columns beside a first one of periods are items, unless their headings are periods too. */
  private boolean areItems(List<Integer> columns) {
    return !columns.contains(0)
        && (table.isNamed(0, Words.PERIOD)
            || (survey.holdsDates(0) && !table.isNamed(0, Words.ITEM)))
        && columns.stream().map(table.headings::get).map(Words::plain).distinct().count()
            == columns.size()
        && columns.stream()
            .flatMap(column -> PeriodLabel.of(table.headings.get(column)).stream())
            .allMatch(
                label ->
                    label.kind() == PeriodLabel.Kind.NUMBER
                        && !label.family().matches("w|wk|week|h|hour|d|day|m|month|q"));
  }

  private void findTerm(Term term, Terms stated) {
    Hint option = Hint.columnOf(term);
    String words = "the " + term.words();
    free.take(option).ifPresent(column -> terms.put(term, column));
    List<Integer> named =
        free.where(
            column -> TermHeadings.termOf(table.headings.get(column)).equals(Optional.of(term)));
    named.forEach(free::remove);
    if (named.isEmpty() || terms.containsKey(term)) {
      return;
    }
    if (stated.has(term)) {
      notes.accept(
          table.name
              + ": the option gives "
              + words
              + ", so column "
              + table.names(named)
              + " is not used. To use it, name it with "
              + option.flag()
              + ".");
    } else {
      terms.put(term, free.only(named, words, option.flag()));
    }
  }
}
