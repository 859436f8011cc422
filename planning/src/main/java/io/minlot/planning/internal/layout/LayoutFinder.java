package io.minlot.planning.internal.layout;

import static io.minlot.planning.internal.layout.Columns.indexes;
import static io.minlot.planning.internal.layout.Layout.NONE;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.values.Errors;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Works out a table's layout, where only one fits. Each step takes its columns from those that are
 * left, in the order that docs/files.md gives: options, terms, periods, measures, items, demand.
 */
public final class LayoutFinder {
  private final Table table;
  private final FileOptions options;
  private final Consumer<String> notes;
  private final Columns columns;
  private final TermColumns terms;
  private final ItemColumns items;
  private final List<Column> statedDemand;
  private final List<Column> statedPeriod;
  private final List<Column> plan;

  private LayoutFinder(Table table, FileOptions options, Terms stated, Consumer<String> notes) {
    this.table = table;
    this.options = options;
    this.notes = notes;
    columns = new Columns(table, options);
    items = new ItemColumns(columns);
    statedDemand = columns.take(Hint.COLUMN);
    statedPeriod = columns.take(Hint.PERIOD_COLUMN);
    plan =
        columns.take(
            options
                .get(Hint.PLAN_COLUMN)
                .map(names -> planColumns(columns, names))
                .orElse(List.of()));
    terms = new TermColumns(columns, stated, notes);
  }

  /** A column that only its heading marks as a term gives way to an option among {@code stated}. */
  public static Layout find(
      Table table, FileOptions options, Terms stated, Consumer<String> notes) {
    if (options.get(Hint.COLUMNS).isPresent()
        && (options.get(Hint.COLUMN).isPresent() || options.get(Hint.PERIOD_COLUMN).isPresent())) {
      throw new BadInputException(
          "--columns reads an item a row, with the periods in the header. Leave out --column and"
              + " --period-column.");
    }
    return new LayoutFinder(table, options, stated, notes).find();
  }

  /** None if it may name a row of a record. */
  private static List<Column> planColumns(Columns columns, String names) {
    if (names.contains("..")) {
      return columns.range(Hint.PLAN_COLUMN, names);
    }
    return columns.has(names) ? List.of(columns.named(Hint.PLAN_COLUMN, names)) : List.of();
  }

  private Layout find() {
    refuseErrorsInHeader();
    Optional<String> range = options.get(Hint.COLUMNS);
    List<Column> across =
        range.isPresent()
            ? columns.range(Hint.COLUMNS, range.get())
            : statedDemand.isEmpty() && options.get(Hint.PERIOD_COLUMN).isEmpty()
                ? new Across(columns, items).find()
                : List.of();
    columns.take(across);
    Layout layout =
        across.isEmpty()
            ? rowsArePeriods()
            : new Across(columns, items).areItems(across) ? itemAColumn(across) : itemARow(across);
    terms.finish(layout);
    if (options.get(Hint.PLAN_COLUMN).isPresent() && plan.isEmpty() && !layout.hasRecords()) {
      throw columns.missing(Hint.PLAN_COLUMN, options.get(Hint.PLAN_COLUMN).get());
    }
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

  /** Such a column may be any period. */
  private void refuseErrorsInHeader() {
    List<Column> broken =
        columns.free(column -> Errors.isError(column.heading()) && !column.isEmpty());
    if (!broken.isEmpty() && statedDemand.isEmpty() && options.get(Hint.COLUMNS).isEmpty()) {
      throw new BadInputException(
          table.place(table.header.orElseThrow(), broken.get(0).index())
              + ": this heading is "
              + Errors.advice(broken.get(0).heading()));
    }
  }

  private Layout itemAColumn(List<Column> demand) {
    columns.take(List.of(columns.first));
    terms.refuseShared();
    return layout(
        Layout.Shape.SERIES,
        List.of(),
        columns.first.index(),
        MeasureColumn.inTitles(table),
        NONE,
        demand);
  }

  private Layout itemARow(List<Column> across) {
    terms.takeEachItemsOwn();
    int measure = MeasureColumn.take(columns, items.areStated(), true);
    Optional<Column> start =
        measure >= 0 ? MeasureColumn.takeStart(columns, measure, across) : Optional.empty();
    List<Column> periods =
        across.stream().filter(column -> !start.equals(Optional.of(column))).toList();
    return layout(
        Layout.Shape.WIDE,
        items.takeForItemRows(measure != NONE, periods.get(0)),
        NONE,
        measure,
        start.map(Column::index).orElse(NONE),
        periods);
  }

  private Layout rowsArePeriods() {
    boolean stated = options.get(Hint.PERIOD_COLUMN).isPresent();
    List<Column> candidates = columns.take(stated ? statedPeriod : periodCandidates());
    Optional<DateParts> parts =
        candidates.stream()
            .flatMap(column -> DateParts.of(table, column.index()).stream())
            .filter(found -> indexes(candidates).stream().allMatch(found::holds))
            .findFirst();
    parts.ifPresent(found -> columns.take(columns.free(column -> found.holds(column.index()))));
    List<Column> periods =
        candidates.stream()
            .filter(column -> parts.isEmpty() || column.index() == parts.get().period())
            .toList();
    int measure = periods.isEmpty() ? NONE : MeasureColumn.take(columns, items.areStated(), false);
    List<Column> headed = items.takeByHeading(periods);
    List<Column> demand =
        statedDemand.isEmpty() ? columns.take(List.of(demandColumn())) : statedDemand;
    if (periods.isEmpty()) {
      Column first = columns.first;
      boolean labels =
          !stated && headed.isEmpty() && columns.isFree(first) && !first.holdsNumbers();
      if (labels && first.namesItems() && statedDemand.isEmpty()) {
        throw columns.ambiguous();
      }
      return layout(Layout.Shape.SERIES, headed, labels ? first.index() : NONE, NONE, NONE, demand);
    }
    Column period = periods.get(0);
    List<Column> names = headed.isEmpty() ? items.takeByCells(period) : headed;
    boolean transactions =
        periods.size() == 1
            && parts.isEmpty()
            && period.holds(Column.Content.DATES)
            && period.repeats()
            && columns.free(any -> true).isEmpty();
    if (stated || transactions || !names.isEmpty() || measure >= 0) {
      return layout(
          Layout.Shape.LONG,
          names,
          columns.only(periods, "the period", Hint.PERIOD_COLUMN).index(),
          measure,
          NONE,
          demand);
    }
    return layout(
        Layout.Shape.SERIES,
        names,
        periods.size() > 1 && period.repeats() ? NONE : period.index(),
        measure,
        NONE,
        demand);
  }

  /** A first column that counts beats all, unless items are named; then dates; then a heading. */
  private List<Column> periodCandidates() {
    Predicate<Column> dated = column -> column.holds(Column.Content.DATES) && !column.namesItems();
    Predicate<Column> counting =
        column ->
            column.equals(columns.first)
                && column.counts()
                && !column.says(Words.QUANTITY)
                && (columns.free(any -> true).size() > 1 || !statedDemand.isEmpty());
    boolean oneSeries =
        !items.areStated()
            && columns.free(Column::namesItems).isEmpty()
            && columns.free(dated).stream().limit(1).allMatch(Column::repeats);
    boolean bareLongRows =
        table.header.isEmpty()
            && table.headings.size() == 3
            && !columns.first.holdsNumbers()
            && columns.first.repeats();
    return columns.best(
        List.of(
            counting.and(column -> oneSeries),
            dated.and(column -> column.says(Words.PERIOD)),
            dated,
            column -> column.says(Words.PERIOD),
            column -> column.holdsPeriods() && !column.namesItems(),
            counting,
            column -> bareLongRows && column.index() == 1));
  }

  /**
   * The only column that is left, or of numbers, or the only one of those with a fitting heading.
   */
  private Column demandColumn() {
    List<Column> left = columns.free(any -> true);
    List<Column> numbers =
        columns.free(
            column ->
                column.holdsNumbers()
                    || (column.says(Words.QUANTITY) && !column.isEmpty())
                    || (left.size() == 1 && !column.holds(Column.Content.DATES)));
    // Net requirements are a result where the gross ones stand beside them.
    boolean gross =
        numbers.stream().anyMatch(column -> Measure.of(column.heading()) == Measure.GROSS_DEMAND);
    List<Column> headed =
        numbers.stream()
            .filter(
                column ->
                    column.says(Words.QUANTITY)
                        && !(gross && Measure.of(column.heading()) == Measure.RESULT))
            .toList();
    if (headed.isEmpty()
        && !numbers.isEmpty()
        && !columns.free(column -> column.says(Words.QUANTITY) && column.isEmpty()).isEmpty()) {
      throw columns.ambiguous();
    }
    // Beside its parts, a total may be the series or the sum of the items.
    if (numbers.size() > 1
        && (headed.size() != 1 || (headed.get(0).isTotal() && numbers.size() > 2))) {
      throw columns.ambiguous();
    }
    List<Column> fitting =
        headed.size() != 1
            ? numbers
            : numbers.stream()
                .filter(
                    column ->
                        headed.contains(column)
                            || (Words.plain(headed.get(0).heading()).endsWith("sales")
                                && Words.WITH_QUANTITY.match(column.heading())
                                && !TermHeadings.resemblesATerm(column.heading())))
                .toList();
    Column demand = columns.only(fitting, "the demand", Hint.COLUMN);
    if (Words.MONEY.match(demand.heading())) {
      notes.accept(
          table.name
              + ": column "
              + table.name(demand.index())
              + " seems to hold money, but is the only one that can be the demand.");
    }
    return demand;
  }

  private Layout layout(
      Layout.Shape shape,
      List<Column> names,
      int period,
      int measure,
      int start,
      List<Column> demand) {
    List<Column> labels =
        columns.free(
            column ->
                column.says(Words.PLACE)
                    || !(column.holdsNumbers() || column.isEmpty())
                    || (shape == Layout.Shape.WIDE
                        && measure == NONE
                        && column.index() < demand.get(0).index()
                        && column.holdsCodes()));
    return new Layout(
        shape,
        indexes(names),
        indexes(labels),
        period,
        measure,
        start,
        indexes(demand),
        indexes(plan),
        terms.found());
  }
}
