package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.CsvRows;
import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.JsonFile;
import io.minlot.planning.internal.cells.Rows;
import io.minlot.planning.internal.cells.Source;
import io.minlot.planning.internal.cells.Text;
import io.minlot.planning.internal.cells.WorkbookRows;
import io.minlot.planning.internal.layout.Header;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.LayoutFinder;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.layout.TermHeadings;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
      return read(source.name() + ", sheet " + quote(sheet.sheet()), sheet, options);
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
    if (!JsonFile.starts(text.start())) {
      return read(source.name(), new CsvRows(text, options), options);
    }
    JsonFile json = new JsonFile(text);
    Optional<List<Listing>> items = JsonItems.read(json, source.name(), terms, options);
    if (items.isPresent()) {
      notes.accept(source.name() + ": read " + count(items.get().size(), "item") + " from JSON.");
      return items.get();
    }
    return read(
        source.name(),
        json,
        json.findColumns() ? options.with(Hint.HEADER_LINE, Header.FIRST) : options);
  }

  private List<Listing> read(String name, Rows rows, FileOptions settled) throws IOException {
    Table table = new Table(name, rows, settled, notes);
    Layout layout = LayoutFinder.find(table, options, terms, notes);
    try {
      TermHeadings.requireLotRule(term -> terms.has(term) || layout.terms().containsKey(term));
    } catch (BadInputException refusal) {
      throw refusal.at(name);
    }
    Numbers numbers = new Numbers(table, layout.numbers(), options.decimal());
    List<Listing> items =
        layout.shape() == Layout.Shape.WIDE
            ? ItemRows.read(table, layout, numbers, options, terms, notes)
            : new PeriodRows(table, layout, numbers, options, notes).read(terms);
    if (numbers.emptyCells() > 0) {
      notes.accept(
          name + ": empty cells were read as no demand (" + numbers.emptyCells() + " of them).");
    }
    return items;
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The end of the line that says what was read. */
  static String termsFrom(Table table, Layout layout) {
    return layout.terms().entrySet().stream()
            .map(term -> "; the " + term.getKey().words() + " from " + table.name(term.getValue()))
            .collect(joining())
        + ".";
  }
}
