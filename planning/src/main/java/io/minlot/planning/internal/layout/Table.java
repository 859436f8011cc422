package io.minlot.planning.internal.layout;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.cells.Rows;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellAddress;

/** Rows under a header. A file with none gets a spreadsheet's letters for its columns. */
public final class Table {
  private static final int SAMPLE_ROWS = 2000;
  private static final int SAMPLE_CELLS = 200_000;

  public final String name;
  public final Rows rows;
  public final boolean hasHeader;
  public final List<String> headings;

  /** The first rows of data, from which the layout is worked out. */
  public final List<Row> sample;

  private final int start;

  public Table(String name, Rows rows, FileOptions options, Consumer<String> notes)
      throws IOException {
    this.name = name;
    this.rows = rows;
    List<Row> top = new ArrayList<>();
    rows.scan(
        row ->
            top.add(row)
                && top.size() < SAMPLE_ROWS
                && (top.size() < 10 || (long) top.size() * row.cells().size() < SAMPLE_CELLS));
    Header header;
    try {
      header = top.isEmpty() ? new Header(Optional.empty(), 0) : Header.find(top, options);
    } catch (BadInputException refusal) {
      throw refusal.at(name);
    }
    start = header.start();
    sample = top.subList(start, top.size());
    if (sample.isEmpty()) {
      throw new BadInputException(
          name
              + (top.isEmpty() ? " is empty" : " has no rows of demand")
              + ". Give a header line, and numbers under it.");
    }
    hasHeader = header.row().isPresent();
    headings =
        header
            .row()
            .map(row -> row.cells().subList(0, row.width()))
            .orElseGet(
                () ->
                    IntStream.range(0, sample.stream().mapToInt(Row::width).max().orElseThrow())
                        .mapToObj(CellAddress::convertNumToColString)
                        .toList());
    List<String> skipped =
        top.subList(0, start).stream()
            .filter(row -> !header.row().equals(Optional.of(row)))
            .map(row -> Long.toString(row.line()))
            .toList();
    if (!skipped.isEmpty()) {
      notes.accept(
          name
              + ", "
              + rows.rowWord()
              + " "
              + String.join(", ", skipped)
              + ": left out as titles or units. If that is wrong, use --header-line.");
    }
  }

  /** Shows each row under the header, for as long as the visitor returns true. */
  public void scan(Predicate<Row> visitor) throws IOException {
    AtomicInteger toSkip = new AtomicInteger(start);
    rows.scan(row -> toSkip.getAndUpdate(left -> Math.max(0, left - 1)) > 0 || visitor.test(row));
  }

  /** The one column with a name, in any letter case. */
  int column(Hint option, String wanted) {
    String clean = Row.clean(wanted);
    List<Integer> found =
        Stream.<Predicate<String>>of(
                clean::equals,
                clean::equalsIgnoreCase,
                heading ->
                    !Words.plain(clean).isEmpty()
                        && Words.plain(heading).equals(Words.plain(clean)))
            .map(this::columnsNamed)
            .filter(columns -> !columns.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.size() > 1) {
      throw new BadInputException(
          name
              + " has "
              + found.size()
              + " columns named "
              + quote(wanted)
              + ". Rename all but one.");
    }
    if (found.isEmpty()
        && !hasHeader
        && clean.matches("[1-9]\\d{0,5}")
        && Integer.parseInt(clean) <= headings.size()) {
      return Integer.parseInt(clean) - 1;
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          name
              + " has no column "
              + quote(wanted)
              + ". For "
              + option.flag()
              + ", choose from "
              + names(columnsNamed(any -> true))
              + ".");
    }
    return found.get(0);
  }

  List<Integer> columnsNamed(Predicate<String> test) {
    return IntStream.range(0, headings.size())
        .filter(column -> test.test(headings.get(column)))
        .boxed()
        .toList();
  }

  public String name(int column) {
    return quote(headings.get(column));
  }

  public String names(List<Integer> columns) {
    return columns.size() <= 20
        ? columns.stream().map(this::name).collect(joining(", "))
        : names(columns.subList(0, 4)) + " and so on to " + name(columns.get(columns.size() - 1));
  }

  public String place(Row row) {
    return name + ", " + rows.rowWord() + " " + row.line();
  }

  public String place(Row row, int column) {
    return place(row) + ", column " + name(column);
  }

  boolean isNamed(int column, Words words) {
    return hasHeader && words.match(headings.get(column));
  }
}
