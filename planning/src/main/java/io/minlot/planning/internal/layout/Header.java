package io.minlot.planning.internal.layout;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.protocol.internal.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

  /** How many rows may stand above a header. */
  static final int DEEPEST = 40;

  /** {@code rows} are the file's first. */
  static Header find(List<Row> rows, FileOptions options) {
    Optional<String> stated = options.get(Hint.HEADER_LINE);
    if (stated.equals(Optional.of(FIRST))) {
      return new Header(Optional.of(rows.get(0)), 1);
    }
    if (stated.equals(Optional.of("0"))) {
      return new Header(Optional.empty(), 0);
    }
    List<Line> top = linesOf(rows);
    if (stated.isPresent()) {
      return first(top, row -> stated.get().equals(Long.toString(row.line())))
          .orElseThrow(
              () ->
                  new BadInputException(
                      "--header-line is "
                          + quote(stated.get())
                          + ", but no such line holds anything. Give the header's line number, or 0"
                          + " for none."));
    }
    List<String> named =
        Stream.of(Hint.COLUMN, Hint.COLUMNS, Hint.ITEM_COLUMN)
            .flatMap(key -> options.get(key).stream())
            .flatMap(names -> Arrays.stream(names.split("\\.\\.", 2)))
            .map(String::strip)
            .toList();
    return first(
            top,
            row ->
                !named.stream().allMatch(name -> name.matches("[A-Z]"))
                    && named.stream()
                        .allMatch(name -> row.cells().stream().anyMatch(name::equalsIgnoreCase))
                    && (row.width() > 1 || rows.get(rows.size() / 2).width() == 1))
        .orElseGet(() -> evident(top, afterDetails(top, rows.size())));
  }

  /** As far down as a header may stand, and on to the data. */
  private static List<Line> linesOf(List<Row> rows) {
    List<Line> lines = new ArrayList<>();
    for (int index = 0;
        index < rows.size() && (index <= DEEPEST + 1 || !lines.get(index - 1).isData());
        index++) {
      lines.add(
          Line.of(rows.get(index), index + 1 < rows.size() ? rows.get(index + 1).cell(0) : ""));
    }
    return lines;
  }

  private static Optional<Header> first(List<Line> top, Predicate<Row> test) {
    return IntStream.range(0, Math.min(DEEPEST, top.size()))
        .filter(index -> test.test(top.get(index).row()))
        .mapToObj(index -> at(top, index))
        .findFirst();
  }

  private static Header at(List<Line> top, int index) {
    boolean units = index + 1 < top.size() && top.get(index + 1).holdsUnits();
    return new Header(Optional.of(top.get(index).row()), index + (units ? 2 : 1));
  }

  /**
   * Details of an export, such as "Rows: 12", look like data. A header that is set off ends them.
   */
  private static int afterDetails(List<Line> top, int rows) {
    int start = 0;
    for (int index = 1; index < Math.min(DEEPEST, top.size() - 1); index++) {
      Line line = top.get(index);
      List<Line> above = top.subList(start, index);
      boolean setOff =
          line.row().afterGap()
              || above.stream().allMatch(earlier -> earlier.width() < line.width());
      boolean tableAbove =
          above.stream()
              .anyMatch(
                  earlier ->
                      !earlier.isData()
                          && (earlier.width() >= line.width() || earlier.width() > 2)
                          && earlier.names() > (earlier.width() >= line.width() ? 0 : 2));
      long dataAbove = above.stream().filter(Line::isData).count();
      if (setOff
          && line.row().filled().size() > 1
          && !line.isData()
          && top.get(index + 1).isData()
          && !tableAbove
          && (line.names() > 0 || dataAbove < Math.min(3, rows - index - 1))) {
        start = index;
      }
    }
    return start;
  }

  /**
   * Of the rows above the data, the one with most known headings, then most cells, then the last.
   */
  private static Header evident(List<Line> top, int from) {
    int data =
        IntStream.range(from, top.size())
            .filter(index -> top.get(index).isData() && !isLoneTitle(top, index))
            .findFirst()
            .orElse(top.size());
    boolean oneColumn = data == top.size() || top.get(data).width() == 1;
    Optional<Integer> best =
        IntStream.range(from, data)
            .filter(
                index ->
                    (oneColumn || top.get(index).width() > 1)
                        && !(index > from
                            && top.get(index).holdsUnits()
                            && top.get(index - 1).width() >= top.get(index).width()))
            .boxed()
            .max(
                Comparator.<Integer>comparingLong(index -> top.get(index).names())
                    .thenComparingInt(index -> Set.copyOf(top.get(index).row().filled()).size())
                    .thenComparingInt(index -> index));
    if (best.isEmpty() && data < top.size() - 1) {
      refuseCounting(top.get(data).row());
    }
    return best.map(index -> at(top, index)).orElse(new Header(Optional.empty(), data));
  }

  private static void refuseCounting(Row row) {
    if (!DecimalMark.eitherReads(row.cell(0))
        && row.width() > 3
        && PeriodLabel.countUp(row.cells().subList(1, row.width()))) {
      throw new BadInputException(
          "line "
              + row.line()
              + " may number the periods, or be an item's demand. Say which, with --header-line "
              + row.line()
              + " or --header-line 0.");
    }
  }

  /** Such as "2026" or "March 2026" above a table. */
  private static boolean isLoneTitle(List<Line> top, int index) {
    return top.get(index).width() == 1
        && index + 1 < top.size()
        && !top.get(index + 1).isData()
        && top.get(index + 1).width() > 1;
  }
}
