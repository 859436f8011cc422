package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import io.minlot.solver.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a table that has an item a row. */
record ItemRowsFinder(Table table, Survey survey, FreeColumns free, FileOptions options) {
  private static final int NONE = Layout.NONE;

  /** The columns that are periods, if the table has an item a row. */
  List<Integer> periodColumns(Optional<Integer> item) {
    if (!table.hasHeader) {
      return unnamedPeriodColumns(item);
    }
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    Set<String> familiar = new LinkedHashSet<>();
    for (int column :
        free.where(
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
                                && free.where(survey::holdsNumbers).equals(columns)
                                && table.isNamed(0, Words.ITEM)))
                .sorted(Comparator.comparing(columns -> -columns.size()))
                .toList();
    if (fitting.isEmpty()) {
      return List.of();
    }
    List<Integer> periods = fitting.get(0);
    boolean periodRows =
        item.isEmpty()
            && !periods.contains(0)
            && (table.isNamed(0, Words.PERIOD)
                || (!table.isNamed(0, Words.ITEM)
                    && (survey.holdsDates(0) || (survey.counts(0) && familiar.isEmpty()))));
    List<Integer> strangers =
        free.where(
            column ->
                column > periods.get(0)
                    && column < periods.get(periods.size() - 1)
                    && Collections.binarySearch(periods, column) < 0
                    && survey.holdsNumbers(column)
                    && !table.isNamed(column, Words.WITH_TOTAL)
                    && !familiar.contains(
                        PeriodLabel.of(table.headings.get(column))
                            .map(PeriodLabel::family)
                            .orElse("?")));
    if (periodRows
        || !strangers.isEmpty()
        || (fitting.size() > 1 && 2 * fitting.get(1).size() > periods.size())) {
      throw free.ambiguous();
    }
    return periods;
  }

  /**
   * With no header, a row of numbers after a name is an item, unless it may be an item, a period
   * and a quantity.
   */
  private List<Integer> unnamedPeriodColumns(Optional<Integer> item) {
    List<Integer> numbers = free.where(survey::holdsNumbers);
    boolean named = item.isPresent() || (!survey.holdsNumbers(0) && !survey.holdsPeriods(0));
    if (numbers.size() < 2
        || !(named || survey.rows() == 1)
        || !free.where(survey::holdsPeriods).isEmpty()
        || (named && survey.repeats(item.orElse(0)))) {
      return List.of();
    }
    if (named && numbers.size() == 2) {
      throw free.ambiguous();
    }
    List<Integer> periods =
        free.where(column -> column >= numbers.get(0) && column <= numbers.get(numbers.size() - 1));
    return survey.endsInTotal(periods) ? periods.subList(0, periods.size() - 1) : periods;
  }

  Layout find(
      Optional<Integer> stated,
      List<Integer> periods,
      List<Integer> plan,
      Map<Term, Integer> terms,
      Consumer<String> notes) {
    periods.forEach(free::remove);
    int item =
        stated.orElseGet(
            () ->
                Stream.of(
                        free.where(column -> table.isNamed(column, Words.ITEM)),
                        free.where(column -> column == firstFilled()),
                        free.where(
                            column -> !survey.isEmpty(column) && !survey.holdsNumbers(column)))
                    .flatMap(List::stream)
                    .findFirst()
                    .orElse(NONE));
    List<Integer> others = free.where(column -> column != item && survey.holdsNumbers(column));
    if (!others.isEmpty() && options.get(Hint.COLUMNS).isEmpty()) {
      notes.accept(
          table.name
              + ": left out as not demand: "
              + table.names(others)
              + ". If that is wrong, use --columns.");
    }
    return new Layout(Layout.Shape.WIDE, item, NONE, periods, plan, terms);
  }

  /** A sheet's table often starts in its second column. */
  private int firstFilled() {
    return IntStream.range(0, table.headings.size())
        .filter(column -> !survey.isEmpty(column))
        .findFirst()
        .orElse(0);
  }
}
