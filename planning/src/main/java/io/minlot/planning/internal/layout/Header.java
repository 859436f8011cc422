package io.minlot.planning.internal.layout;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.SheetDays;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the row that names the columns, under any titles and above the data.
 *
 * @param start how many rows come before the data
 */
public record Header(Optional<Row> row, int start) {
  /** In place of a line number, where the file itself marks its first row as the header. */
  public static final String FIRST = "first";

  private static final int DEEPEST = 40;

  /** {@code top} is the file's first rows. */
  static Header find(List<Row> top, FileOptions options) {
    Optional<String> line = options.get(Hint.HEADER_LINE);
    if (line.equals(Optional.of(FIRST))) {
      return new Header(Optional.of(top.get(0)), 1);
    }
    if (line.isPresent()) {
      return line.get().equals("0")
          ? new Header(Optional.empty(), 0)
          : at(
              top,
              index(top, row -> line.get().equals(Long.toString(row.line())))
                  .orElseThrow(
                      () ->
                          new BadInputException(
                              "--header-line is "
                                  + quote(line.get())
                                  + ", but no such line near the top holds anything. Give the"
                                  + " header's line number, or 0 for none.")));
    }
    List<String> named =
        Stream.of(Hint.COLUMN, Hint.COLUMNS, Hint.ITEM_COLUMN)
            .flatMap(key -> options.get(key).stream())
            .flatMap(names -> Arrays.stream(names.split("\\.\\.", 2)))
            .map(String::strip)
            .toList();
    OptionalInt byName =
        named.isEmpty() || named.stream().allMatch(name -> name.matches("[A-Z]"))
            ? OptionalInt.empty()
            : index(
                top,
                row ->
                    named.stream()
                            .allMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase))
                        && (row.width() > 1 || top.get(top.size() / 2).width() == 1));
    return byName.isPresent() ? at(top, byName.getAsInt()) : evident(top, afterDetails(top));
  }

  private static OptionalInt index(List<Row> top, Predicate<Row> test) {
    return IntStream.range(0, Math.min(DEEPEST, top.size()))
        .filter(index -> test.test(top.get(index)))
        .findFirst();
  }

  private static Header at(List<Row> top, int index) {
    return new Header(
        Optional.of(top.get(index)),
        index + (index + 1 < top.size() && holdsUnits(top.get(index + 1)) ? 2 : 1));
  }

  /**
   * Details of an export, such as "Rows: 12", look like data. A header that is set off ends them.
   */
  private static int afterDetails(List<Row> top) {
    int start = 0;
    for (int index = 1; index < Math.min(DEEPEST, top.size() - 1); index++) {
      Row row = top.get(index);
      List<Row> above = top.subList(start, index);
      boolean setOff =
          row.afterGap() || above.stream().allMatch(earlier -> earlier.width() < row.width());
      boolean hasHeaderAbove =
          above.stream()
              .anyMatch(
                  earlier ->
                      !isData(earlier)
                          && earlier.width() >= row.width()
                          && namesColumns(earlier) > 0);
      long dataAbove = above.stream().filter(Header::isData).count();
      if (setOff
          && row.filled().size() > 1
          && !isData(row)
          && isData(top.get(index + 1))
          && !hasHeaderAbove
          && (namesColumns(row) > 0 || dataAbove < Math.min(3, top.size() - index - 1))) {
        start = index;
      }
    }
    return start;
  }

  private static Header evident(List<Row> top, int from) {
    int data =
        IntStream.range(from, top.size())
            .filter(index -> isData(top.get(index)) && !isLoneTitle(top, index))
            .findFirst()
            .orElse(top.size());
    boolean oneColumn = data == top.size() || top.get(data).width() == 1;
    Optional<Integer> best =
        IntStream.range(from, data)
            .filter(
                index ->
                    (oneColumn || top.get(index).width() > 1)
                        && !(index > from
                            && holdsUnits(top.get(index))
                            && top.get(index - 1).width() >= top.get(index).width()))
            .boxed()
            .max(
                Comparator.<Integer>comparingLong(index -> namesColumns(top.get(index)))
                    .thenComparingInt(index -> Set.copyOf(top.get(index).filled()).size())
                    .thenComparingInt(index -> index));
    if (best.isEmpty()
        && data < top.size() - 1
        && !DecimalMark.eitherReads(top.get(data).cell(0))
        && top.get(data).width() > 3
        && PeriodLabel.countUp(top.get(data).cells().subList(1, top.get(data).width()))) {
      throw new BadInputException(
          "line "
              + top.get(data).line()
              + " may number the periods, or be an item's demand. Say which, with --header-line "
              + top.get(data).line()
              + " or --header-line 0.");
    }
    return best.map(index -> at(top, index)).orElse(new Header(Optional.empty(), data));
  }

  /** Such as "2026" or "March 2026" above a table. */
  private static boolean isLoneTitle(List<Row> top, int index) {
    return top.get(index).width() == 1
        && index + 1 < top.size()
        && !isData(top.get(index + 1))
        && top.get(index + 1).width() > 1;
  }

  private static long namesColumns(Row row) {
    return row.filled().stream()
            .limit(100)
            .filter(
                cell ->
                    Words.ITEM.match(cell)
                        || Words.PERIOD.match(cell)
                        || Words.QUANTITY.match(cell))
            .count()
        + (listsPeriods(row) ? 2 : 0);
  }

  private static boolean holdsUnits(Row row) {
    if (row.cell(0).isEmpty() && namesColumns(row) == 0 && !isData(row)) {
      return true;
    }
    return row.filled().stream()
            .allMatch(cell -> Words.UNIT.match(cell) || cell.matches("[(\\[]\\D*[)\\]]|-+"))
        && !row.filled().stream().allMatch(cell -> cell.equals("-"))
        && !listsPeriods(row);
  }

  private static boolean isData(Row row) {
    if (listsPeriods(row)) {
      return false;
    }
    boolean startsWithPeriod =
        PeriodLabel.of(row.cell(0)).filter(PeriodLabel::isFamiliar).isPresent();
    return startsWithPeriod
        || row.filled().stream().anyMatch(DecimalMark::eitherReads)
        || row.filled().stream()
            .skip(1)
            .anyMatch(
                cell ->
                    Words.MISSING.match(cell)
                        && !Words.ITEM.match(cell)
                        && !Words.QUANTITY.match(cell)
                        && !cell.equalsIgnoreCase("value"));
  }

  /** Two or more names of periods, or numbers that count up and are unlikely as demand. */
  private static boolean listsPeriods(Row row) {
    List<String> cells = row.filled().stream().limit(200).toList();
    List<String> numbers = cells.stream().filter(DecimalMark::eitherReads).toList();
    if (numbers.isEmpty()) {
      return cells.stream()
              .flatMap(cell -> PeriodLabel.of(cell).stream())
              .filter(PeriodLabel::isFamiliar)
              .count()
          > 1;
    }
    if (Words.ITEM.match(row.cell(0))
        && numbers.stream().allMatch(number -> number.matches("(19|20)\\d\\d"))) {
      // Years, or their totals beside the months.
      return true;
    }
    boolean labelled = row.cell(0).isEmpty() || Words.ITEM.match(row.cell(0));
    boolean dates =
        numbers.size() > 1
            && numbers.stream()
                .allMatch(
                    number -> PeriodLabel.of(number).filter(PeriodLabel::isAbsolute).isPresent());
    boolean dayNumbers = SheetDays.areSteady(numbers);
    boolean weeks =
        numbers.size() > 2
            && IntStream.range(1, numbers.size())
                .allMatch(
                    index ->
                        numbers.get(index).matches("0?1")
                            || PeriodLabel.countUp(numbers.subList(index - 1, index + 1)))
            && Set.copyOf(numbers).size() > 2;
    return (labelled && (dates || dayNumbers || weeks || PeriodLabel.countUp(numbers)))
        || (!DecimalMark.eitherReads(row.cell(0))
            && numbers.size() > 5
            && (dates || dayNumbers || PeriodLabel.countUp(numbers)));
  }
}
