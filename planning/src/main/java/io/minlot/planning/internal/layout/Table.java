package io.minlot.planning.internal.layout;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.Address;
import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.cells.Rows;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows under a header. A file with none gets a spreadsheet's letters for its columns. */
public final class Table {
  private static final int SAMPLE_ROWS = 2000;
  private static final int SAMPLE_CELLS = 50_000;

  public final String name;
  public final Rows rows;
  public final Optional<Row> header;
  public final List<String> headings;

  /** The rows that are left out above the data: titles, details of an export, and units. */
  public final List<Row> titles;

  /** The first rows of data, from which the layout is worked out. */
  public final List<Row> sample;

  private final List<Integer> unitColumns;

  /** By label and unit: every record repeats the same few. */
  private final Map<List<String>, String> labelsWithUnits = new HashMap<>();

  private final long end;
  private final boolean sampled;

  /** {@code end} is the first line that is not read. */
  public Table(String name, Rows rows, FileOptions options, long end) throws IOException {
    this.name = name;
    this.rows = rows;
    this.end = end;
    List<Row> top =
        top(options.get(Hint.HEADER_LINE).filter(Decimals::isDigits).map(Long::valueOf).orElse(0L));
    sampled = top.isEmpty() || hasRoom(top);
    Header found;
    try {
      found = top.isEmpty() ? new Header(Optional.empty(), 0) : Header.find(top, options);
    } catch (BadInputException refusal) {
      throw refusal.at(name);
    }
    header = found.row();
    sample = top.subList(found.start(), top.size());
    if (sample.isEmpty()) {
      throw new BadInputException(
          name
              + (top.isEmpty() ? " is empty" : " has no rows of demand")
              + ". Give a header line, and numbers under it.");
    }
    titles =
        top.subList(0, found.start()).stream()
            .filter(row -> !found.row().equals(Optional.of(row)))
            .toList();
    int width = sample.stream().mapToInt(Row::width).max().orElseThrow();
    headings =
        header
            .map(row -> row.cells().subList(0, row.width()))
            .orElseGet(() -> IntStream.range(0, width).mapToObj(Address::letters).toList());
    unitColumns = columnsNamed(Words.UNIT_OF_MEASURE);
  }

  /** The first rows, or those around a stated header. */
  private List<Row> top(long headerLine) throws IOException {
    List<Row> top = new ArrayList<>();
    rows.scan(
        row -> {
          if (row.line() < headerLine && top.size() == Header.DEEPEST - 1) {
            top.remove(0);
          }
          return row.line() < end && top.add(row) && (row.line() <= headerLine || hasRoom(top));
        });
    return top;
  }

  private static boolean hasRoom(List<Row> top) {
    return top.size() < 10
        || (top.size() < SAMPLE_ROWS
            && (long) top.size() * top.get(top.size() - 1).cells().size() < SAMPLE_CELLS);
  }

  /** Whether the sample is the whole table. */
  boolean isAllSampled() {
    return sampled;
  }

  /** Shows each row under the header, for as long as the visitor returns true. */
  public void scan(Predicate<Row> visitor) throws IOException {
    long first = sample.get(0).line();
    rows.scan(row -> row.line() < first || (row.line() < end && visitor.test(row)));
  }

  /** Whether a row has the header's cells from one column on. */
  public boolean repeatsHeader(Row row, int from) {
    return header.isPresent()
        && from < headings.size()
        && row.width() == headings.size()
        && IntStream.range(from, headings.size())
            .allMatch(column -> row.cell(column).equalsIgnoreCase(headings.get(column)));
  }

  /** The columns with a name, in any letter case, or else the one with that letter or number. */
  List<Integer> columnsCalled(String wanted) {
    String clean = Row.clean(wanted);
    String plain = Words.plain(clean);
    return Stream.<IntPredicate>of(
            column -> headings.get(column).equals(clean),
            column -> headings.get(column).equalsIgnoreCase(clean),
            column -> !plain.isEmpty() && Words.plain(headings.get(column)).equals(plain),
            column ->
                clean.equals(
                    header.isPresent() ? Address.letters(column) : Integer.toString(column + 1)))
        .map(test -> IntStream.range(0, headings.size()).filter(test).boxed().toList())
        .filter(columns -> !columns.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** A column's heading, with what a row of units or a column such as "Lead time unit" adds. */
  public String withUnit(int column) {
    String heading = headings.get(column);
    Stream<String> below =
        titles.stream()
            .filter(row -> row.line() > header.map(Row::line).orElse(Long.MAX_VALUE))
            .map(row -> row.cell(column));
    Stream<String> beside =
        unitColumns.stream()
            .filter(other -> hasUnitsOf(other, column))
            .flatMap(other -> sample.stream().map(row -> row.cell(other)));
    List<String> readings =
        Stream.concat(below, beside)
            .filter(unit -> !Row.isBlank(unit))
            .distinct()
            .map(unit -> TermHeadings.withUnit(heading, unit))
            .distinct()
            .toList();
    // Units that differ make a heading that names no term.
    return readings.isEmpty() ? heading : String.join(" or ", readings);
  }

  boolean hasUnitsOf(int column, int term) {
    return unitColumns.contains(column)
        && Words.plain(headings.get(column)).startsWith(Words.plain(headings.get(term)) + " ");
  }

  /** The label of a record's row, with what a column of units adds to a term. */
  public String withUnit(Row row, String label) {
    if (unitColumns.size() != 1) {
      return label;
    }
    String unit = row.cell(unitColumns.get(0));
    return labelsWithUnits.computeIfAbsent(
        List.of(label, unit),
        first -> TermHeadings.of(label).isPresent() ? TermHeadings.withUnit(label, unit) : label);
  }

  /** A column's heading in quotes, or its letter if it has none. */
  public String name(int column) {
    return headings.get(column).isEmpty() ? Address.letters(column) : quote(headings.get(column));
  }

  public String names(List<Integer> columns) {
    return columns.size() <= 20
        ? columns.stream().map(this::name).collect(joining(", "))
        : names(columns.subList(0, 4)) + " and so on to " + name(columns.get(columns.size() - 1));
  }

  /** Such as "line 7". */
  public String line(long line) {
    return rows.rowWord() + " " + line;
  }

  public String place(long line) {
    return name + ", " + line(line);
  }

  public String place(Row row, int column) {
    return place(row.line())
        + ", column "
        + name(column)
        + (rows.hasAddresses() ? " (cell " + Address.letters(column) + row.line() + ")" : "");
  }

  public boolean isNamed(int column, Words words) {
    return header.isPresent() && words.match(headings.get(column));
  }

  public List<Integer> columnsNamed(Words words) {
    return IntStream.range(0, headings.size())
        .filter(column -> isNamed(column, words))
        .boxed()
        .toList();
  }
}
