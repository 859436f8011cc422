package io.minlot.planning.internal.workbook;

import static io.minlot.planning.internal.workbook.Parts.attribute;
import static io.minlot.planning.internal.workbook.Parts.isSet;

import io.minlot.planning.internal.cells.Address;
import io.minlot.protocol.internal.text.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What must be known of a whole sheet before its first row can be read. */
final class SheetFacts {
  /** Cells that are merged into one, whose content stands in the top left. */
  record Merge(long top, long bottom, int left, int right) {}

  private final Book book;
  private final List<Merge> merges = new ArrayList<>();
  private long formulas;
  private long zeroResults;
  private long hiddenRows;
  private boolean hiddenColumns;
  private boolean inHiddenRow;

  SheetFacts(Book book, Book.Sheet sheet) {
    this.book = book;
    book.parts.elements(sheet.part(), this::read);
    merges.sort(Comparator.comparingLong(Merge::top));
  }

  private void read(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "col" -> hiddenColumns |= isSet(xml, "hidden");
      case "row" -> inHiddenRow = isSet(xml, "hidden");
      case "c" -> count(StoredCell.read(xml, 0));
      case "mergeCell" -> {
        String range = attribute(xml, "ref");
        String last = range.substring(range.indexOf(':') + 1);
        String first = range.replaceFirst(":.*", "");
        merges.add(
            new Merge(
                Address.row(first),
                Address.row(last),
                Address.column(first),
                Address.column(last)));
      }
      default -> {}
    }
  }

  private void count(StoredCell cell) {
    if (cell.formula().isPresent() && !cell.value().orElse("").isEmpty()) {
      formulas++;
      zeroResults += cell.isZero() ? 1 : 0;
    }
    if (inHiddenRow && cell.value().isPresent()) {
      hiddenRows++;
      inHiddenRow = false;
    }
  }

  /** From the top down. */
  List<Merge> merges() {
    return merges;
  }

  /** Programs that cannot work formulas out save 0 for each, and ask for a calculation. */
  boolean resultsArePlaceholders() {
    return book.asksForCalculation() && zeroResults == formulas;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (hiddenRows > 0 || hiddenColumns) {
      warnings.add(
          (hiddenRows > 0 ? Figures.count(hiddenRows, "hidden row") : "")
              + (hiddenRows > 0 && hiddenColumns ? " and " : "")
              + (hiddenColumns ? "hidden columns" : "")
              + " counted like the others. To leave hidden cells out, delete them.");
    }
    if (zeroResults > 0 && book.asksForCalculation() != (zeroResults == formulas)) {
      warnings.add(
          "0 is the saved result of "
              + Figures.count(zeroResults, "formula")
              + ", which may never have been calculated. If so, calculate the workbook in a"
              + " spreadsheet and save it.");
    }
    return warnings;
  }
}
