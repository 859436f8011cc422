package io.minlot.instances.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A CSV file as a header and rows of text, with empty rows left out. */
record Table(String name, char separator, Row header, List<Row> rows) {
  /** The cells of one line, without the spaces around them. */
  record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that holds something. */
    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  static Table read(Path file) {
    String text = text(file);
    char separator = separator(text);
    List<Row> rows = new ArrayList<>();
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(true)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text)) {
      for (CsvRecord record : csv) {
        Row row =
            new Row(
                record.getStartingLineNumber(),
                record.getFields().stream().map(String::strip).toList());
        if (row.width() > 0) {
          rows.add(row);
        }
      }
    } catch (CsvParseException | IOException malformed) {
      long line = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1;
      throw new BadInputException(
          file
              + ", line "
              + line
              + " or soon after: this is not valid CSV. Look for a stray quotation mark.");
    }
    if (rows.size() < 2) {
      throw new BadInputException(
          file + " has no rows of demand. Give a header line, and the demand under it.");
    }
    return new Table(file.toString(), separator, rows.get(0), rows.subList(1, rows.size()));
  }

  private static String text(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      boolean utf16 =
          bytes.length > 1
              && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
      String text =
          (utf16 ? StandardCharsets.UTF_16 : UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      if (text.indexOf(0) >= 0) {
        throw new CharacterCodingException();
      }
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException notText) {
      throw new BadInputException(file + " is not UTF-8 text. Save it as CSV in UTF-8.");
    } catch (IOException failure) {
      throw BadInputException.unreadable(file, failure);
    }
  }

  /** Commas often sit inside names and numbers, so a tab or a semicolon in the header wins. */
  private static char separator(String text) {
    String header =
        text.lines()
            .filter(line -> !line.isBlank())
            .findFirst()
            .orElse("")
            .replaceAll("\"[^\"]*\"", "");
    return header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
  }

  /** The one column with a name, in any letter case. {@code option} is what named it. */
  int column(String option, String wanted) {
    List<Integer> found = columnsWhere(cell -> cell.equals(wanted.strip()));
    if (found.isEmpty()) {
      found = columnsWhere(cell -> cell.equalsIgnoreCase(wanted.strip()));
    }
    if (found.size() > 1) {
      throw new BadInputException(
          name
              + " has "
              + found.size()
              + " columns named "
              + BadInputException.quote(wanted)
              + ". Rename all but one.");
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          name
              + " has no column "
              + BadInputException.quote(wanted)
              + ". For "
              + option
              + ", choose from "
              + columnNames()
              + ".");
    }
    return found.get(0);
  }

  private List<Integer> columnsWhere(Predicate<String> test) {
    return IntStream.range(0, header.width())
        .filter(column -> test.test(header.cell(column)))
        .boxed()
        .toList();
  }

  String columnNames() {
    List<String> names =
        header.cells().subList(0, header.width()).stream().map(BadInputException::quote).toList();
    return names.size() <= 20
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, 8)) + " and so on to " + names.get(names.size() - 1);
  }

  String place(Row row) {
    return name + ", line " + row.line();
  }

  String place(Row row, int column) {
    return place(row) + ", column " + BadInputException.quote(header.cell(column));
  }
}
