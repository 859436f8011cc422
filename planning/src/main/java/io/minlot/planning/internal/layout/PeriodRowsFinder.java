package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.Words;
import io.minlot.solver.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the columns of a table whose rows are periods: one series, or long rows. */
record PeriodRowsFinder(Table table, Survey survey, FreeColumns free, FileOptions options) {
  private static final int NONE = Layout.NONE;

  Layout find(
      Optional<Integer> statedItem,
      Optional<Integer> statedPeriod,
      Optional<Integer> statedDemand,
      List<Integer> plan,
      Map<Term, Integer> terms) {
    if (free.size() == 1 && statedDemand.isEmpty()) {
      int demand =
          free.only(
              free.where(
                  column -> !survey.holdsDates(column) && !table.isNamed(column, Words.PERIOD)),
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
    List<Integer> candidates = statedPeriod.map(List::of).orElseGet(this::periodCandidates);
    Optional<DateParts> parts =
        candidates.stream()
            .flatMap(column -> DateParts.of(table, column).stream())
            .filter(found -> candidates.stream().allMatch(found::holds))
            .findFirst();
    List<Integer> periods = parts.map(found -> List.of(found.period())).orElse(candidates);
    candidates.forEach(free::remove);
    parts.ifPresent(found -> free.where(found::holds).forEach(free::remove));
    List<Integer> items =
        statedItem
            .map(List::of)
            .orElseGet(
                () ->
                    free.where(
                        column ->
                            table.isNamed(column, Words.ITEM)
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
          free.only(periods, "the period", "--period-column"),
          List.of(demand),
          plan,
          terms);
    }
    boolean transactions =
        period != NONE
            && (statedPeriod.isPresent()
                || (periods.size() == 1
                    && parts.isEmpty()
                    && free.size() == 0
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
    if (labels == 0 && period == NONE && table.isNamed(0, Words.ITEM) && statedDemand.isEmpty()) {
      throw free.ambiguous();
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
            || !free.where(column -> column > 0 && table.isNamed(column, Words.ITEM)).isEmpty();
    List<Integer> counting =
        free.where(column -> column == 0 && survey.counts(0) && !table.isNamed(0, Words.QUANTITY));
    List<Integer> dates =
        free.where(column -> survey.holdsDates(column) && !table.isNamed(column, Words.ITEM));
    return Stream.of(
            free.where(
                column ->
                    counting.contains(column)
                        && !hasItems
                        && !table.isNamed(0, Words.ITEM)
                        && (dates.isEmpty() || survey.repeats(dates.get(0)))),
            dates.stream().filter(column -> table.isNamed(column, Words.PERIOD)).toList(),
            dates,
            free.where(column -> table.isNamed(column, Words.PERIOD)),
            free.where(column -> survey.holdsPeriods(column) && !table.isNamed(column, Words.ITEM)),
            counting,
            free.where(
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
        free.where(
            column ->
                survey.holdsNumbers(column)
                    || (table.isNamed(column, Words.QUANTITY) && !survey.isEmpty(column)));
    List<Integer> named =
        numbers.stream().filter(column -> table.isNamed(column, Words.QUANTITY)).toList();
    if (numbers.size() > 1 && named.size() != 1) {
      throw free.ambiguous();
    }
    return free.only(named.size() == 1 ? named : numbers, "the demand", "--column");
  }

  /**
   * A column of words that no heading marks names the items only if periods repeat, or it comes
   * first.
   */
  private int unnamedItem(int period, int demand) {
    List<Integer> words =
        free.where(
            column ->
                !survey.isEmpty(column)
                    && !survey.holdsNumbers(column)
                    && !survey.holdsPeriods(column)
                    && (column < demand || period != NONE));
    if (period == NONE || words.isEmpty()) {
      return NONE;
    }
    if (survey.repeats(period) || (!table.hasHeader && words.get(0) == 0)) {
      return free.only(words, "the item", "--item-column");
    }
    if (words.get(0) == 0 && !survey.isConstant(0) && options.get(Hint.COLUMN).isEmpty()) {
      throw free.ambiguous();
    }
    return words.get(0) == 0 && survey.isConstant(0) ? 0 : NONE;
  }
}
