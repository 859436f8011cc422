package io.minlot.planning.internal.workbook;

import static io.minlot.planning.internal.workbook.Parts.attribute;
import static io.minlot.planning.internal.workbook.Parts.nextIn;
import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.cells.Rows;
import io.minlot.planning.internal.cells.Source;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.Errors;
import io.minlot.protocol.internal.BadInputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The rows of one sheet of an xlsx workbook, with dates as ISO text and formulas as their results.
 *
 * <p>The XML is read here because the streaming libraries pass over what decides a cell's meaning:
 * merged ranges, hidden rows, and whether a formula was ever calculated.
 */
public final class WorkbookRows implements Rows {
  private static final int ROWS_SEARCHED = 100;

  private final Book book;
  private final Book.Sheet sheet;
  private final SheetFacts facts;

  public WorkbookRows(Source source, FileOptions options) {
    book = new Book(source);
    sheet = choose(book, options.get(Hint.SHEET));
    facts = new SheetFacts(book, sheet);
  }

  public String sheet() {
    return sheet.name();
  }

  /** What the sheet holds that its user may not see. */
  public List<String> warnings() {
    return facts.warnings();
  }

  private static Book.Sheet choose(Book book, Optional<String> wanted) {
    List<Book.Sheet> sheets = book.sheets;
    List<Book.Sheet> fitting =
        sheets.stream()
            .filter(
                sheet ->
                    wanted.isPresent()
                        ? sheet.name().strip().equalsIgnoreCase(wanted.get().strip())
                        : sheet.visible() && (sheets.size() == 1 || hasNumbers(book, sheet)))
            .toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    return IntStream.range(0, sheets.size())
        .filter(index -> wanted.equals(Optional.of(Integer.toString(index + 1))))
        .mapToObj(sheets::get)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    book.parts.source().name()
                        + " has "
                        + wanted
                            .map(name -> "no sheet " + quote(name))
                            .orElse(fitting.size() + " sheets with numbers")
                        + ". Name one with --sheet, from "
                        + sheets.stream()
                            .limit(30)
                            .map(sheet -> quote(sheet.name()))
                            .collect(joining(", "))
                        + "."));
  }

  private static boolean hasNumbers(Book book, Book.Sheet sheet) {
    List<StoredCell> top = new ArrayList<>();
    book.parts.read(
        sheet.part(),
        xml -> {
          for (int rows = 0; rows <= ROWS_SEARCHED && nextIn(xml, "sheetData"); ) {
            if (xml.getLocalName().equals("row")) {
              rows++;
            } else if (xml.getLocalName().equals("c")) {
              top.add(StoredCell.read(xml, 0));
            }
          }
        });
    return top.stream()
        .anyMatch(cell -> cell.lacksResult() || DecimalMark.eitherReads(cell.text(book)));
  }

  @Override
  public String rowWord() {
    return "row";
  }

  @Override
  public boolean hasAddresses() {
    return true;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    book.parts.read(
        sheet.part(),
        xml -> {
          MergedCells merged = new MergedCells(facts.merges());
          long line = 0;
          long lastFilled = 0;
          while (nextIn(xml, "sheetData")) {
            if (xml.getLocalName().equals("row")) {
              String number = attribute(xml, "r");
              line = number.isEmpty() ? line + 1 : Long.parseLong(number);
              Row row = row(xml, line, line > lastFilled + 1);
              if (row.width() > 0) {
                lastFilled = line;
                if (!visitor.test(merged.spread(row))) {
                  return;
                }
              }
            }
          }
        });
  }

  private Row row(XMLStreamReader xml, long line, boolean afterGap) throws XMLStreamException {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    int next = 0;
    while (nextIn(xml, "row")) {
      if (xml.getLocalName().equals("c")) {
        StoredCell cell = StoredCell.read(xml, next);
        next = cell.column() + 1;
        while (cells.size() < next) {
          cells.add("");
        }
        boolean unworked =
            cell.lacksResult()
                || (cell.formula().isPresent() && cell.isZero() && facts.resultsArePlaceholders());
        cells.set(
            cell.column(),
            unworked ? Errors.unworked(cell.formula().orElseThrow()) : cell.text(book));
        typed.set(cell.column(), !unworked && cell.isNumber(book));
      }
    }
    return new Row(line, afterGap, cells, typed);
  }
}
