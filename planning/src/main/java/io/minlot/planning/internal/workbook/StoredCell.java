package io.minlot.planning.internal.workbook;

import static io.minlot.planning.internal.workbook.Parts.attribute;
import static io.minlot.planning.internal.workbook.Parts.nextIn;

import io.minlot.planning.internal.cells.Address;
import io.minlot.planning.internal.cells.Row;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cell as a sheet's XML has it.
 *
 * @param type how to take the value: a number if empty
 */
record StoredCell(
    int column, String type, int style, Optional<String> formula, Optional<String> value) {

  /** Reads the cell at hand. One that gives no address stands in column {@code next}. */
  static StoredCell read(XMLStreamReader xml, int next) throws XMLStreamException {
    String address = attribute(xml, "r");
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    Optional<String> formula = Optional.empty();
    Optional<String> value = Optional.empty();
    while (nextIn(xml, "c")) {
      switch (xml.getLocalName()) {
        case "f" -> formula = Optional.of(xml.getElementText());
        case "v" -> value = Optional.of(Row.clean(xml.getElementText()));
        case "is" -> value = Optional.of(Book.richText(xml));
        default -> {}
      }
    }
    return new StoredCell(
        address.isEmpty() ? next : Address.column(address),
        type.equals("n") ? "" : type,
        style.isEmpty() ? 0 : Integer.parseInt(style),
        formula,
        value);
  }

  boolean isZero() {
    return value.filter(stored -> stored.matches("0(\\.0*)?")).isPresent() && !type.equals("s");
  }

  /** Only text can be an empty result. */
  boolean lacksResult() {
    return formula.isPresent()
        && value.filter(stored -> !stored.isEmpty() || type.matches("str|inlineStr")).isEmpty();
  }

  boolean isNumber(Book book) {
    return type.isEmpty()
        && !value.orElse("").isEmpty()
        && book.format(style).kind() == NumberFormat.Kind.NUMBER;
  }

  String text(Book book) {
    String stored = value.orElse("");
    if (stored.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "" -> book.format(style).text(stored, book.dayZero());
      case "s" -> book.string(Integer.parseInt(stored));
      case "d" -> NumberFormat.isoDate(stored);
      case "b" -> stored.matches("1|true") ? "true" : "false";
      default -> stored;
    };
  }
}
