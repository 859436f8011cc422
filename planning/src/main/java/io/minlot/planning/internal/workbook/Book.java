package io.minlot.planning.internal.workbook;

import static io.minlot.planning.internal.workbook.Parts.attribute;
import static io.minlot.planning.internal.workbook.Parts.isSet;
import static io.minlot.planning.internal.workbook.Parts.nextIn;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.cells.Source;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** What a workbook's sheets share: their list, the strings, the number formats and the calendar. */
final class Book {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  record Sheet(String name, String part, boolean visible) {}

  final Parts parts;
  final List<Sheet> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<NumberFormat> styles = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean asksForCalculation;

  Book(Source source) {
    parts = new Parts(source);
    String workbook = linked(parts.links(""), "officeDocument").orElseThrow(parts::damaged);
    List<Parts.Link> links = parts.links(workbook);
    parts.elements(workbook, xml -> readWorkbook(xml, links));
    linked(links, "sharedStrings").ifPresent(this::readStrings);
    linked(links, "styles").ifPresent(this::readStyles);
  }

  private Optional<String> linked(List<Parts.Link> links, String type) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Parts.Link::part)
        .filter(parts::has)
        .findFirst();
  }

  private void readWorkbook(XMLStreamReader xml, List<Parts.Link> links) {
    switch (xml.getLocalName()) {
      case "workbookPr" -> countsFrom1904 |= isSet(xml, "date1904");
      case "calcPr" ->
          asksForCalculation = isSet(xml, "fullCalcOnLoad") || isSet(xml, "forceFullCalc");
      case "sheet" ->
          sheets.add(
              new Sheet(
                  attribute(xml, "name"),
                  links.stream()
                      .filter(link -> link.id().equals(attribute(xml, "id")))
                      .map(Parts.Link::part)
                      .findFirst()
                      .orElse(""),
                  attribute(xml, "state").matches("|visible")));
      default -> {}
    }
  }

  private void readStrings(String part) {
    parts.elements(
        part,
        xml -> {
          if (xml.getLocalName().equals("si")) {
            strings.add(richText(xml));
          }
        });
  }

  private void readStyles(String part) {
    Map<String, String> codes = new HashMap<>();
    parts.elements(
        part,
        xml -> {
          if (xml.getLocalName().equals("numFmt")) {
            codes.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
          } else if (xml.getLocalName().equals("cellXfs")) {
            while (nextIn(xml, "cellXfs")) {
              if (xml.getLocalName().equals("xf")) {
                String id = attribute(xml, "numFmtId");
                styles.add(
                    codes.containsKey(id)
                        ? NumberFormat.of(codes.get(id))
                        : NumberFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)));
              }
            }
          }
        });
  }

  /** The runs of text in the element at hand, without the guides to their pronunciation. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextIn(xml, element)) {
      if (xml.getLocalName().equals("t")) {
        text.append(xml.getElementText());
      } else if (xml.getLocalName().equals("rPh")) {
        while (nextIn(xml, "rPh")) {}
      }
    }
    return Row.clean(
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  String string(int index) {
    if (index < 0 || index >= strings.size()) {
      throw parts.damaged();
    }
    return strings.get(index);
  }

  NumberFormat format(int style) {
    return style >= 0 && style < styles.size() ? styles.get(style) : NumberFormat.PLAIN;
  }

  /** The day that dates are counted from. */
  LocalDate dayZero() {
    return countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  /** Whether the program that wrote it asks a spreadsheet to work out the formulas anew. */
  boolean asksForCalculation() {
    return asksForCalculation;
  }
}
