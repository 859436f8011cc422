package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.CsvRows;
import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.JsonFile;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.cells.Rows;
import io.minlot.planning.internal.cells.Source;
import io.minlot.planning.internal.cells.Text;
import io.minlot.planning.internal.layout.Header;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.LayoutFinder;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.sections.AnotherTable;
import io.minlot.planning.internal.workbook.WorkbookRows;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a user's demand from CSV, xlsx or JSON, known by content. docs/files.md has the rules.
 *
 * @param terms what the options say of the model. A file's own values for an item come first
 * @param notes is told what was read, and any warning
 */
public record DemandFile(FileOptions options, Terms terms, Consumer<String> notes) {

  public List<Listing> read(Path file) {
    try (Source source = Source.of(file)) {
      return read(source);
    } catch (IOException failure) {
      throw BadInputException.unreadable(file, failure);
    }
  }

  public List<Listing> read(String name, InputStream in) {
    try (Source source = Source.of(name, in)) {
      return read(source);
    } catch (IOException failure) {
      throw new BadInputException(
          name
              + " cannot be read: "
              + failure.getMessage()
              + ". Check that the temporary folder has room, or name a file.");
    }
  }

  private List<Listing> read(Source source) throws IOException {
    String magic = new String(source.head(), StandardCharsets.ISO_8859_1);
    if (magic.startsWith("PK\3\4")) {
      WorkbookRows sheet = new WorkbookRows(source, options);
      String name = source.name() + ", sheet " + quote(sheet.sheet());
      sheet.warnings().forEach(warning -> notes.accept(name + ": " + warning));
      return read(name, sheet, options);
    }
    if (Stream.of("\320\317\21\340", "\37\213", "%PDF", "PAR1").anyMatch(magic::startsWith)
        || options.get(Hint.SHEET).isPresent()) {
      throw new BadInputException(
          source.name()
              + (options.get(Hint.SHEET).isPresent()
                  ? " is not an xlsx workbook, so it has no --sheet"
                  : " is an old or locked workbook, or some other binary file")
              + ". Save it as xlsx or CSV, with no password.");
    }
    Text text = Text.of(source, options, notes);
    if (!text.isJson()) {
      return read(source.name(), new CsvRows(text, options), options);
    }
    JsonFile json = new JsonFile(text);
    Optional<List<Listing>> items = new JsonItems(source.name(), this).read(json);
    if (items.isPresent()) {

      return items.get();
    }
    return read(
        source.name(),
        json,
        json.findColumns() ? options.with(Hint.HEADER_LINE, Header.FIRST) : options);
  }

  /** Of several tables, reads the one that the user chose by its header. */
  private List<Listing> read(String name, Rows rows, FileOptions settled) throws IOException {
    long end = Long.MAX_VALUE;
    while (true) {
      // A reading that starts again says some things twice.
      Set<String> said = new LinkedHashSet<>();
      Table table = new Table(name, rows, settled, end);
      try {
        List<Listing> items = new DemandFile(options, terms, said::add).read(table);
        said.forEach(notes);
        if (end != Long.MAX_VALUE) {
          notes.accept(table.place(end) + " and below: left out as another table.");
        }
        return items;
      } catch (AnotherTable next) {
        if (options.get(Hint.HEADER_LINE).isEmpty() || next.line >= end) {
          throw new BadInputException(
              table.place(next.line)
                  + ": another table starts here, with other headings or with the same items again."
                  + " Choose one by its header, like --header-line "
                  + table.header.map(Row::line).orElse(0L)
                  + ", or make one table of them.");
        }
        end = next.line;
      }
    }
  }

  private List<Listing> read(Table table) throws IOException {
    Layout layout = LayoutFinder.find(table, options, terms, notes);
    sayWhatStandsAbove(table, layout);
    return layout.shape() == Layout.Shape.WIDE
        ? new ItemRows(new Ledger(table, layout, this)).read()
        : PeriodRows.read(() -> new Ledger(table, layout, this));
  }

  /** Only a block of a record takes details such as "Lead time, 2" from its titles. */
  private void sayWhatStandsAbove(Table table, Layout layout) {
    if (table.titles.isEmpty()
        || (layout.measure() >= 0
            && layout.names().isEmpty()
            && layout.shape() == Layout.Shape.WIDE)) {
      return;
    }
    notes.accept(
        table.name
            + ", "
            + table.rows.rowWord()
            + " "
            + table.titles.stream().map(row -> Long.toString(row.line())).collect(joining(", "))
            + ": left out as titles or units. If that is wrong, use --header-line.");
    for (Row row : table.titles) {
      IntStream.range(0, row.width())
          .filter(column -> Doubts.mayStateATerm(row, column))
          .forEach(
              column ->
                  notes.accept(
                      table.place(row.line())
                          + ": "
                          + quote(row.cell(column))
                          + " is not used. To plan with it, give it as an option or a column."));
    }
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
