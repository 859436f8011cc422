package io.minlot.instances.internal.files;

import static io.minlot.instances.internal.BadInputException.quote;

import io.minlot.instances.internal.BadInputException;
import io.minlot.instances.internal.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a table's layout from the options, the headings and the cells, where only one fits. */
final class LayoutFinder {
  private static final int NONE = Layout.NONE;

  private final Table table;
  private final Survey survey;
  private final FileOptions options;
  private final Consumer<String> notes;
  private final Map<Term, Integer> terms = new EnumMap<>(Term.class);

  /** The columns that have no part yet. */
  private final Set<Integer> free;

  private LayoutFinder(Table table, FileOptions options, Consumer<String> notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    survey = new Survey(table);
    free = new TreeSet<>(table.columnsNamed(any -> true));
  }

  /** A column that only its name marks as a term gives way to an option among {@code stated}. */
  static Layout find(Table table, FileOptions options, Terms stated, Consumer<String> notes) {
    if (options.get(Hint.COLUMNS).isPresent()
        && (options.get(Hint.COLUMN).isPresent() || options.get(Hint.PERIOD_COLUMN).isPresent())) {
      throw new BadInputException(
          "--columns reads an item a row, with the periods in the header. Leave out --column and"
              + " --period-column.");
    }
    return new LayoutFinder(table, options, notes).find(stated);
  }

  private Layout find(Terms stated) {
    Optional<Integer> item = take(Hint.ITEM_COLUMN);
    Optional<Integer> demand = take(Hint.COLUMN);
    Optional<Integer> period =
        options.get(Hint.PERIOD_COLUMN).equals(Optional.of("none"))
            ? Optional.of(NONE)
            : take(Hint.PERIOD_COLUMN);
    List<Integer> plan =
        options
            .get(Hint.PLAN_COLUMN)
            .map(
                names ->
                    names.contains("..")
                        ? range(Hint.PLAN_COLUMN, names)
                        : List.of(table.column(Hint.PLAN_COLUMN, names)))
            .orElse(List.of());
    plan.forEach(free::remove);
    Arrays.stream(Term.values()).forEach(term -> findTerm(term, stated));

    List<Integer> periods =
        options
            .get(Hint.COLUMNS)
            .map(names -> range(Hint.COLUMNS, names))
            .orElseGet(
                () -> demand.isPresent() || period.isPresent() ? List.of() : periodColumns(item));
    Layout layout =
        periods.isEmpty()
            ? rowsOfPeriods(item, period, demand, plan)
            : rowsOfItems(item, periods, plan);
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

  private Optional<Integer> take(Hint option) {
    Optional<Integer> column = options.get(option).map(name -> table.column(option, name));
    column.ifPresent(free::remove);
    return column;
  }

  private List<Integer> free(Predicate<Integer> test) {
    return free.stream().filter(test).toList();
  }

  private boolean named(int column, Words words) {
    return table.hasHeader && words.match(table.headings.get(column));
  }

  private void findTerm(Term term, Terms stated) {
    take(term.option).ifPresent(column -> terms.put(term, column));
    List<Integer> named = free(column -> term.isNamed(table.headings.get(column)));
    named.forEach(free::remove);
    if (named.isEmpty() || terms.containsKey(term)) {
      return;
    }
    if (term.isIn(stated)) {
      notes.accept(
          table.name
              + ": the option gives "
              + term.words
              + ", so column "
              + table.names(named)
              + " is not used. To use it, name it with "
              + term.option.flag()
              + ".");
    } else {
      terms.put(term, only(named, term.words, term.option.flag()));
    }
  }

  private int only(List<Integer> columns, String what, String option) {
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

  private List<Integer> range(Hint option, String names) {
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
                    && !named(column, Words.TOTAL)
                    && !(named(column, Words.WITH_TOTAL) && column != first && column != last))
        .toList();
  }

  /** The columns that are periods, if the table has an item a row. */
  private List<Integer> periodColumns(Optional<Integer> item) {
    if (!table.hasHeader) {
      return unnamedPeriodColumns(item);
    }
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    Set<String> familiar = new LinkedHashSet<>();
    for (int column :
        free(
            column ->
                survey.holdsNumbers(column)
                    || survey.isEmpty(column)
                    || !survey.holdsPeriods(column))) {
      PeriodLabel.of(table.headings.get(column))
          .ifPresent(
              label -> {
                families.computeIfAbsent(label.family(), family -> new ArrayList<>()).add(column);
                if (label.isFamiliar()) {
                  familiar.add(label.family());
                }
              });
    }
    List<List<Integer>> fitting =
        (familiar.isEmpty() ? families.keySet() : familiar)
            .stream()
                .map(family -> families.getOrDefault(family, List.of()))
                .filter(
                    columns ->
                        columns.size() > 1
                            || (!familiar.isEmpty()
                                && families.size() == 1
                                && free(survey::holdsNumbers).equals(columns)
                                && named(0, Words.ITEM)))
                .sorted(Comparator.comparing(columns -> -columns.size()))
                .toList();
    if (fitting.isEmpty()) {
      return List.of();
    }
    List<Integer> periods = fitting.get(0);
    boolean periodRows =
        item.isEmpty()
            && !periods.contains(0)
            && (named(0, Words.PERIOD)
                || (!named(0, Words.ITEM)
                    && (survey.holdsDates(0) || (survey.counts(0) && familiar.isEmpty()))));
    List<Integer> strangers =
        free(
            column ->
                column > periods.get(0)
                    && column < periods.get(periods.size() - 1)
                    && Collections.binarySearch(periods, column) < 0
                    && survey.holdsNumbers(column)
                    && !named(column, Words.WITH_TOTAL)
                    && !familiar.contains(
                        PeriodLabel.of(table.headings.get(column))
                            .map(PeriodLabel::family)
                            .orElse("?")));
    if (periodRows
        || !strangers.isEmpty()
        || (fitting.size() > 1 && 2 * fitting.get(1).size() > periods.size())) {
      throw ambiguous();
    }
    return periods;
  }

  /**
   * With no header, a row of numbers after a name is an item, unless it may be an item, a period
   * and a quantity.
   */
  private List<Integer> unnamedPeriodColumns(Optional<Integer> item) {
    List<Integer> numbers = free(survey::holdsNumbers);
    boolean named = item.isPresent() || (!survey.holdsNumbers(0) && !survey.holdsPeriods(0));
    if (numbers.size() < 2
        || !(named || survey.rows() == 1)
        || !free(survey::holdsPeriods).isEmpty()
        || (named && survey.repeats(item.orElse(0)))) {
      return List.of();
    }
    if (named && numbers.size() == 2) {
      throw ambiguous();
    }
    List<Integer> periods =
        free(column -> column >= numbers.get(0) && column <= numbers.get(numbers.size() - 1));
    return survey.endsInTotal(periods) ? periods.subList(0, periods.size() - 1) : periods;
  }

  private BadInputException ambiguous() {
    return new BadInputException(
        table.name
            + " can be read more than one way. Its columns are "
            + table.names(table.columnsNamed(any -> true))
            + ". Use --column NAME for one series, --columns FIRST..LAST for an item a row, or"
            + " --column with --item-column and --period-column for long rows.");
  }

  private Layout rowsOfItems(Optional<Integer> stated, List<Integer> periods, List<Integer> plan) {
    periods.forEach(free::remove);
    int item =
        stated.orElseGet(
            () ->
                Stream.of(
                        free(column -> named(column, Words.ITEM)),
                        free(column -> column == 0),
                        free(column -> !survey.isEmpty(column) && !survey.holdsNumbers(column)))
                    .flatMap(List::stream)
                    .findFirst()
                    .orElse(NONE));
    List<Integer> others = free(column -> column != item && survey.holdsNumbers(column));
    if (!others.isEmpty() && options.get(Hint.COLUMNS).isEmpty()) {
      notes.accept(
          table.name
              + ": left out as not demand: "
              + table.names(others)
              + ". If that is wrong, use --columns.");
    }
    return new Layout(Layout.Shape.WIDE, item, NONE, periods, plan, terms);
  }

  private Layout rowsOfPeriods(
      Optional<Integer> statedItem,
      Optional<Integer> statedPeriod,
      Optional<Integer> statedDemand,
      List<Integer> plan) {
    if (free.size() == 1 && statedDemand.isEmpty()) {
      int demand =
          only(
              free(column -> !survey.holdsDates(column) && !named(column, Words.PERIOD)),
              "the demand",
              "--column");
      return new Layout(
          statedPeriod.orElse(NONE) == NONE ? Layout.Shape.SERIES : Layout.Shape.LONG,
          statedItem.orElse(NONE),
          statedPeriod.orElse(NONE),
          List.of(demand),
          plan,
          terms);
    }
    List<Integer> periods = statedPeriod.map(List::of).orElseGet(this::periodCandidates);
    periods.forEach(free::remove);
    List<Integer> items =
        statedItem
            .map(List::of)
            .orElseGet(
                () ->
                    free(
                        column ->
                            named(column, Words.ITEM)
                                && !survey.isEmpty(column)
                                && (survey.repeats(column) || !periods.isEmpty())
                                && !(survey.counts(column)
                                    && table.headings.get(column).equalsIgnoreCase("id"))));
    items.forEach(free::remove);
    int demand = statedDemand.orElseGet(this::demandColumn);
    free.remove(demand);
    int period = periods.isEmpty() ? NONE : periods.get(0);
    int item = items.isEmpty() ? unnamedItem(period, demand) : items.get(0);

    if (item != NONE && period != NONE) {
      return new Layout(
          Layout.Shape.LONG,
          item,
          only(periods, "the period", "--period-column"),
          List.of(demand),
          plan,
          terms);
    }
    boolean transactions =
        period != NONE
            && (statedPeriod.isPresent()
                || (periods.size() == 1
                    && free.isEmpty()
                    && survey.repeats(period)
                    && survey.holdsDates(period)));
    int labels =
        period == NONE
                && statedPeriod.isEmpty()
                && item == NONE
                && free.contains(0)
                && !survey.holdsNumbers(0)
            ? 0
            : period;
    if (labels == 0 && period == NONE && named(0, Words.ITEM) && statedDemand.isEmpty()) {
      throw ambiguous();
    }
    return new Layout(
        transactions ? Layout.Shape.LONG : Layout.Shape.SERIES,
        item,
        periods.size() > 1 && survey.repeats(period) ? NONE : labels,
        List.of(demand),
        plan,
        terms);
  }

  /** A first column that counts beats all, unless items are named; then dates; then a heading. */
  private List<Integer> periodCandidates() {
    boolean hasItems =
        options.get(Hint.ITEM_COLUMN).isPresent()
            || !free(column -> column > 0 && named(column, Words.ITEM)).isEmpty();
    List<Integer> counting =
        free(column -> column == 0 && survey.counts(0) && !named(0, Words.QUANTITY));
    List<Integer> dates = free(column -> survey.holdsDates(column) && !named(column, Words.ITEM));
    return Stream.of(
            free(
                column ->
                    counting.contains(column)
                        && !hasItems
                        && !named(0, Words.ITEM)
                        && (dates.isEmpty() || survey.repeats(dates.get(0)))),
            dates.stream().filter(column -> named(column, Words.PERIOD)).toList(),
            dates,
            free(column -> named(column, Words.PERIOD)),
            free(column -> survey.holdsPeriods(column) && !named(column, Words.ITEM)),
            counting,
            free(
                column ->
                    !table.hasHeader
                        && table.headings.size() == 3
                        && column == 1
                        && !survey.holdsNumbers(0)
                        && survey.repeats(0)))
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private int demandColumn() {
    List<Integer> numbers =
        free(
            column ->
                survey.holdsNumbers(column)
                    || (named(column, Words.QUANTITY) && !survey.isEmpty(column)));
    List<Integer> named = numbers.stream().filter(column -> named(column, Words.QUANTITY)).toList();
    if (numbers.size() > 1 && named.size() != 1) {
      throw ambiguous();
    }
    return only(named.size() == 1 ? named : numbers, "the demand", "--column");
  }

  /**
   * A column of words that no heading marks names the items only if periods repeat, or it comes
   * first.
   */
  private int unnamedItem(int period, int demand) {
    List<Integer> words =
        free(
            column ->
                !survey.isEmpty(column)
                    && !survey.holdsNumbers(column)
                    && !survey.holdsPeriods(column)
                    && (column < demand || period != NONE));
    if (period == NONE || words.isEmpty()) {
      return NONE;
    }
    if (survey.repeats(period) || (!table.hasHeader && words.get(0) == 0)) {
      return only(words, "the item", "--item-column");
    }
    if (words.get(0) == 0 && !survey.isConstant(0) && options.get(Hint.COLUMN).isEmpty()) {
      throw ambiguous();
    }
    return words.get(0) == 0 && survey.isConstant(0) ? 0 : NONE;
  }
}
