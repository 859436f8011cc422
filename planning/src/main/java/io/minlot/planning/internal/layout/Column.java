package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.Decimals;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The evidence about one column: what its heading says, and what the first cells under it are.
 *
 * @param says the kind of word that its heading is, if any
 * @param period its heading as the name of a period
 * @param cells how often each text stands in it, in the order in which they first do
 * @param counts whether its numbers go up by one
 */
record Column(
    int index,
    String heading,
    Optional<Words> says,
    Optional<PeriodLabel> period,
    Content content,
    Map<String, Integer> cells,
    boolean counts) {

  private static final List<Words> HEADINGS =
      List.of(
          Words.ITEM,
          Words.NAME,
          Words.PLACE,
          Words.PERIOD,
          Words.QUANTITY,
          Words.TOTAL,
          Words.WITH_TOTAL);

  private static final int RECORD_ROWS = 20;

  /** What at least half of the cells are. */
  enum Content {
    NOTHING,
    NUMBERS,
    DATES,
    /** Such as W1 and "Period 2". */
    PERIODS,
    WORDS
  }

  /** Every column, by the rows that hold numbers and are neither totals nor further headers. */
  static List<Column> allOf(Table table) {
    List<Row> data =
        table.sample.stream()
            .filter(
                row ->
                    row.cells().stream().anyMatch(DecimalMark::eitherReads)
                        && labels(row).noneMatch(cell -> isTotal(table, cell))
                        && !table.repeatsHeader(row, 1))
            .toList();
    return IntStream.range(0, table.headings.size())
        .mapToObj(index -> of(table, index, data.isEmpty() ? table.sample : data))
        .toList();
  }

  private static Stream<String> labels(Row row) {
    return row.cells().stream()
        .filter(cell -> !cell.isEmpty())
        .limit(3)
        .filter(cell -> Character.isLetter(cell.charAt(0)));
  }

  /** Among the rows of a record, "Total demand" is the demand. */
  private static boolean isTotal(Table table, String label) {
    return Words.TOTAL.match(label)
        && !(Measure.of(label).isDemand()
            && table.sample.stream()
                .limit(RECORD_ROWS)
                .flatMap(Column::labels)
                .anyMatch(other -> !other.equals(label) && Measure.of(other) != Measure.UNKNOWN));
  }

  private static Column of(Table table, int index, List<Row> rows) {
    String heading = table.header.isPresent() ? table.headings.get(index) : "";
    List<String> filled =
        rows.stream()
            .map(row -> row.cell(index))
            .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
            .toList();
    Map<String, Integer> cells = new LinkedHashMap<>();
    filled.forEach(cell -> cells.merge(cell, 1, Integer::sum));
    // Over numbers, and after the names, "Stock" is a quantity.
    boolean term =
        index > 0
            && TermHeadings.of(heading).isPresent()
            && mostly(cells, DecimalMark::eitherReads);
    Optional<Words> says =
        HEADINGS.stream().filter(words -> !term && words.match(heading)).findFirst();
    Optional<PeriodLabel> period = PeriodLabel.of(heading);
    boolean leads =
        index == 0
            && table.headings.size() > 1
            && period.isEmpty()
            && !says.equals(Optional.of(Words.QUANTITY));
    return new Column(
        index,
        heading,
        says,
        period,
        content(cells, leads),
        cells,
        cells.size() == filled.size() && PeriodLabel.countUp(filled));
  }

  /** In a column that {@code leads} the table, 202601 is a date and 007 is a code. */
  private static Content content(Map<String, Integer> cells, boolean leads) {
    if (cells.isEmpty()) {
      return Content.NOTHING;
    }
    if (mostly(cells, DecimalMark::eitherReads)) {
      if (leads
          && mostly(
              cells, cell -> PeriodLabel.of(cell).filter(PeriodLabel::isAbsolute).isPresent())) {
        return Content.DATES;
      }
      return leads && cells.keySet().stream().anyMatch(cell -> cell.matches("0\\d+"))
          ? Content.WORDS
          : Content.NUMBERS;
    }
    Map<String, Optional<PeriodLabel>> labels = new HashMap<>();
    Function<String, Optional<PeriodLabel>> label =
        cell -> labels.computeIfAbsent(cell, PeriodLabel::of);
    if (mostly(
        cells,
        cell ->
            label
                .apply(cell)
                .filter(found -> found.kind() != PeriodLabel.Kind.NUMBER)
                .isPresent())) {
      return Content.DATES;
    }
    // P1 and T1 are as likely to be items.
    return mostly(
            cells,
            cell ->
                label
                    .apply(cell)
                    .filter(found -> found.isFamiliar() && !found.family().matches("|p|t"))
                    .isPresent())
        ? Content.PERIODS
        : Content.WORDS;
  }

  private static boolean mostly(Map<String, Integer> cells, Predicate<String> test) {
    return 2 * count(cells, test) >= count(cells, any -> true);
  }

  private static int count(Map<String, Integer> cells, Predicate<String> test) {
    return cells.entrySet().stream()
        .filter(cell -> test.test(cell.getKey()))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  /** How many of its cells pass a test. */
  int count(Predicate<String> test) {
    return count(cells, test);
  }

  boolean says(Words words) {
    return says.equals(Optional.of(words));
  }

  boolean namesItems() {
    return says(Words.ITEM) || says(Words.NAME);
  }

  boolean holds(Content kind) {
    return content == kind;
  }

  boolean holdsNumbers() {
    return content == Content.NUMBERS;
  }

  /** Such as a department's number, which may be part of an item's name. */
  boolean holdsCodes() {
    return says.isEmpty()
        && period.isEmpty()
        && !isEmpty()
        && !TermHeadings.resemblesATerm(heading)
        && cells.keySet().stream().allMatch(Decimals::isDigits);
  }

  boolean holdsPeriods() {
    return content == Content.DATES || content == Content.PERIODS;
  }

  boolean isEmpty() {
    return content == Content.NOTHING;
  }

  boolean isTotal() {
    return says(Words.TOTAL) || says(Words.WITH_TOTAL) || Words.WITH_TOTAL.match(heading);
  }

  boolean repeats() {
    return count(any -> true) > cells.size();
  }
}
