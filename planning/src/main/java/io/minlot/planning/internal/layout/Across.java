package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds the demand where it runs across several columns, and says if those are periods or items.
 */
record Across(Columns columns, ItemColumns items) {
  /** Numbers in headings that are no count of periods, no year and no date, but a code. */
  private static final Pattern CODE = Pattern.compile("(?!(19|20)\\d\\d$|[345]\\d{4}$)\\d{4,}");

  /** So many numbered columns may be sizes or answers, beside a period and its quantity. */
  private static final int FEW = 4;

  /** None if the demand is in one column. */
  List<Column> find() {
    if (columns.table.header.isEmpty()) {
      return withoutHeader();
    }
    List<List<Column>> families = families();
    if (families.isEmpty()) {
      return List.of();
    }
    List<Column> family = families.get(0);
    boolean periodsDown =
        !columns
            .free(column -> column.says(Words.PERIOD) || column.holds(Column.Content.DATES))
            .isEmpty();
    boolean quantity =
        !columns
            .free(column -> column.says(Words.QUANTITY) && !column.isTotal() && !column.isEmpty())
            .isEmpty();
    if (!isFamiliar(family) && periodsDown && quantity) {
      return List.of();
    }
    boolean mayBeLongRows =
        !areItems(family)
            && family
                .get(0)
                .period()
                .filter(label -> label.kind() == PeriodLabel.Kind.NUMBER)
                .isPresent()
            && !columns
                .free(column -> column.says(Words.PERIOD) && column.cells().size() > 1)
                .isEmpty()
            && (!isFamiliar(family) || (quantity && family.size() <= FEW));
    boolean clash =
        areItems(family)
            ? !columns
                    .free(
                        column ->
                            column.holdsNumbers()
                                && !column.isTotal()
                                && !column.equals(columns.first)
                                && column.period().isEmpty())
                    .isEmpty()
                || families.size() > 1
            : !items.areStated() && periodsRunDown(family, periodsDown);
    if (clash
        || mayBeLongRows
        || hasStranger(family)
        || startsAgain(family)
        || (families.size() > 1 && 2 * families.get(1).size() > family.size())) {
      throw columns.ambiguous();
    }
    return family;
  }

  /** Headings that are numbered or dated alike and stand over numbers, the largest set first. */
  private List<List<Column>> families() {
    Map<String, List<Column>> families = new LinkedHashMap<>();
    for (Column column :
        columns.free(
            column ->
                !column.holdsPeriods()
                    && !(column.equals(columns.first) && column.holds(Column.Content.WORDS)))) {
      column
          .period()
          .ifPresent(
              label ->
                  families.computeIfAbsent(label.family(), name -> new ArrayList<>()).add(column));
    }
    List<Column> numbers = columns.free(column -> column.holdsNumbers() && !column.namesItems());
    boolean quantity = !columns.free(column -> column.says(Words.QUANTITY)).isEmpty();
    families
        .values()
        .removeIf(
            family ->
                family.stream().noneMatch(Column::holdsNumbers)
                    && (quantity || !isFamiliar(family)));
    boolean anyFamiliar = families.values().stream().anyMatch(Across::isFamiliar);
    return families.values().stream()
        .filter(family -> isFamiliar(family) == anyFamiliar)
        .filter(
            family ->
                family.size() > 1
                    || (anyFamiliar && family.equals(numbers) && columns.first.namesItems()))
        .sorted(Comparator.comparing(family -> -family.size()))
        .toList();
  }

  /** Whether its headings are numbers after such a prefix. */
  private static boolean isHeaded(List<Column> family, String prefix) {
    return family.get(0).period().filter(label -> label.family().matches(prefix)).isPresent();
  }

  private static boolean isFamiliar(List<Column> family) {
    return family.get(0).period().filter(PeriodLabel::isFamiliar).isPresent();
  }

  /**
   * Columns beside a first one of periods are items, unless their headings are periods too. Where
   * no option names them, their headings must rule that out.
   */
  boolean areItems(List<Column> across) {
    Column side = columns.first;
    if (items.areStated()
        || across.contains(side)
        || side.namesItems()
        || across.stream().map(column -> Words.plain(column.heading())).distinct().count()
            < across.size()) {
      return false;
    }
    List<PeriodLabel> labels = across.stream().flatMap(column -> column.period().stream()).toList();
    boolean headedAsItems =
        !labels.isEmpty() && labels.stream().allMatch(label -> Words.ITEM.match(label.prefix()));
    boolean periodsDown =
        side.holds(Column.Content.DATES)
            || (side.says(Words.PERIOD) && side.count(cell -> Measure.of(cell).isDemand()) == 0)
            || side.cells().keySet().stream()
                .allMatch(cell -> cell.matches("\\p{L}{3,}.*\\d") && side.holdsPeriods());
    boolean notPeriods =
        columns.options.get(Hint.COLUMNS).isPresent()
            ? labels.stream()
                .allMatch(
                    label ->
                        label.kind() == PeriodLabel.Kind.NUMBER
                            && !label.family().matches("w|wk|week|h|hour|d|day|m|month|q"))
            : !isFamiliar(across)
                || (labels.stream().noneMatch(PeriodLabel::isAbsolute)
                    && across.stream()
                        .allMatch(column -> CODE.matcher(column.heading()).matches()));
    return headedAsItems || (periodsDown && notPeriods);
  }

  /** With periods both across and down, such as a year a row, there is no telling. */
  private boolean periodsRunDown(List<Column> family, boolean anyColumnOfPeriods) {
    Column side = columns.first;
    if (side.namesItems()) {
      return family.get(0).period().filter(label -> Words.ITEM.match(label.prefix())).isPresent()
          || (anyColumnOfPeriods
              && side.repeats()
              && !columns
                  .free(column -> column.says(Words.PERIOD) && column.cells().size() > 1)
                  .isEmpty());
    }
    return !family.contains(side)
        && ((side.says(Words.PERIOD) && !side.holds(Column.Content.WORDS))
            || side.holds(Column.Content.DATES)
            || (!isFamiliar(family) && (side.counts() || side.holdsPeriods()))
            || (side.heading().isEmpty() && side.counts() && isHeaded(family, "p?"))
            || (side.holdsPeriods()
                && isHeaded(family, "[pmdt]?")
                && 2 * side.count(cell -> cell.matches("(?i)(w|\\p{L}{2,}) ?\\d+"))
                    > side.count(any -> true)));
  }

  /**
   * A column of numbers among the periods that is neither one nor a total may be a mistyped one.
   */
  private boolean hasStranger(List<Column> family) {
    return !columns
        .free(
            column ->
                column.index() > family.get(0).index()
                    && column.index() < family.get(family.size() - 1).index()
                    && column.holdsNumbers()
                    && !column.isTotal()
                    && column
                        .period()
                        .filter(label -> label.isFamiliar() || !isFamiliar(family))
                        .isEmpty())
        .isEmpty();
  }

  /** Headings that come round again are a second table at the side, unless a year has gone by. */
  private boolean startsAgain(List<Column> family) {
    long distinct = family.stream().map(column -> Words.plain(column.heading())).distinct().count();
    if (distinct == family.size()) {
      return false;
    }
    PeriodLabel label = family.get(0).period().orElseThrow();
    boolean wholeYear = !label.isAbsolute() && distinct >= (label.family().equals("q") ? 4 : 12);
    boolean measuresAbove =
        columns.table.titles.stream()
            .anyMatch(
                row ->
                    row.cells().stream()
                        .skip(family.get(1).index())
                        .anyMatch(
                            cell ->
                                cell.matches("\\D*\\p{L}{4}\\D*")
                                    && !Words.WITH_TOTAL.match(cell)
                                    && PeriodLabel.of(cell).isEmpty()));
    boolean namesBetween =
        !columns
            .free(
                column ->
                    column.index() > family.get(0).index()
                        && column.index() < family.get(family.size() - 1).index()
                        && column.namesItems())
            .isEmpty();
    return !wholeYear || measuresAbove || namesBetween;
  }

  /**
   * With no header, a row of numbers after a name is an item, unless it may be an item, a period
   * and a quantity.
   */
  private List<Column> withoutHeader() {
    List<Column> numbers = columns.free(Column::holdsNumbers);
    Column name = items.stated().stream().findFirst().orElse(columns.first);
    boolean named = items.areStated() || name.holds(Column.Content.WORDS);
    if (numbers.size() < 2
        || !(named ? !name.repeats() : name.count(any -> true) == 1)
        || !columns.free(Column::holdsPeriods).isEmpty()) {
      return List.of();
    }
    if (named && numbers.size() == 2) {
      throw columns.ambiguous();
    }
    List<Column> periods =
        columns.free(
            column ->
                column.index() >= numbers.get(0).index()
                    && column.index() <= numbers.get(numbers.size() - 1).index());
    return endsInTotal(periods) ? periods.subList(0, periods.size() - 1) : periods;
  }

  /** Whether the last of several columns varies, and is the sum of the others in every row. */
  private boolean endsInTotal(List<Column> periods) {
    Column last = periods.get(periods.size() - 1);
    return periods.size() > 2
        && last.cells().size() > 1
        && columns.table.sample.stream()
            .filter(row -> last.cells().containsKey(row.cell(last.index())))
            .allMatch(
                row ->
                    Arrays.stream(DecimalMark.values())
                        .anyMatch(
                            mark -> {
                              double total = value(row, last, mark);
                              double all =
                                  periods.stream()
                                      .mapToDouble(column -> value(row, column, mark))
                                      .sum();
                              return total > 0 && Math.abs(all - 2 * total) < 1e-12 * total;
                            }));
  }

  private static double value(Row row, Column column, DecimalMark mark) {
    return mark.read(row.cell(column.index())).map(Double::parseDouble).orElse(0.0);
  }
}
