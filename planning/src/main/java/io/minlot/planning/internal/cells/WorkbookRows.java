package io.minlot.planning.internal.cells;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.protocol.internal.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet of an xlsx workbook, with dates as ISO text and formulas as their results.
 */
public final class WorkbookRows implements Rows {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  private final Source source;
  private final String sheet;

  public WorkbookRows(Source source, FileOptions options) throws IOException {
    this.source = source;
    refuseBombs();
    sheet = reading(workbook -> choose(workbook, options.get(Hint.SHEET)));
  }

  public String sheet() {
    return sheet;
  }

  /** The sizes in a zip's directory are only claims, so the parts are also unpacked and counted. */
  private void refuseBombs() throws IOException {
    try (ZipFile zip = new ZipFile(source.file().toFile())) {
      long left = Limits.UNPACKED_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          byte[] chunk = new byte[1 << 16];
          left = entry.getSize() > left ? -1 : left;
          for (int read; left >= 0 && (read = part.read(chunk)) > 0; ) {
            left -= read;
          }
        }
        if (left < 0) {
          throw new BadInputException(
              source.name() + " unpacks to more than the limit of 1 GB. Save the sheet as CSV.");
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException damaged) {
      throw notAWorkbook();
    }
  }

  private String choose(ReadableWorkbook workbook, Optional<String> wanted) throws IOException {
    List<Sheet> sheets = workbook.getSheets().toList();
    List<Sheet> fitting = new ArrayList<>();
    for (Sheet each : sheets) {
      if (wanted.isPresent()
          ? each.getName().strip().equalsIgnoreCase(wanted.get().strip())
          : each.getVisibility() == SheetVisibility.VISIBLE
              && (sheets.size() == 1 || hasNumbers(each))) {
        fitting.add(each);
      }
    }
    if (fitting.isEmpty() && wanted.isPresent()) {
      sheets.stream()
          .filter(each -> wanted.get().equals(Integer.toString(each.getIndex() + 1)))
          .forEach(fitting::add);
    }
    if (fitting.size() != 1) {
      throw new BadInputException(
          source.name()
              + " has "
              + wanted
                  .map(name -> "no sheet " + quote(name))
                  .orElse(fitting.size() + " sheets with numbers")
              + ". Name one with --sheet, from "
              + sheets.stream().limit(30).map(each -> quote(each.getName())).collect(joining(", "))
              + ".");
    }
    return fitting.get(0).getName();
  }

  private static boolean hasNumbers(Sheet sheet) throws IOException {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      return rows.limit(100)
          .anyMatch(row -> row.stream().anyMatch(cell -> DecimalMark.eitherReads(text(cell))));
    }
  }

  @Override
  public String rowWord() {
    return "row";
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    reading(
        workbook -> {
          try (Stream<org.dhatim.fastexcel.reader.Row> rows =
              workbook.findSheet(sheet).orElseThrow().openStream()) {
            long last = 0;
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator();
                each.hasNext(); ) {
              Row row = row(each.next(), last);
              if (row.width() > 0) {
                last = row.line();
                if (!visitor.test(row)) {
                  break;
                }
              }
            }
            return sheet;
          }
        });
  }

  private static Row row(org.dhatim.fastexcel.reader.Row row, long lastLine) {
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    for (Cell cell : row) {
      typed.set(
          cells.size(), cell != null && cell.getValue() instanceof BigDecimal && !isDate(cell));
      cells.add(text(cell));
    }
    return new Row(row.getRowNum(), row.getRowNum() > lastLine + 1, cells, typed);
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      // A program that writes a formula may not have worked it out.
      boolean unworked =
          cell.getType() == CellType.FORMULA
              && cell.getValue() == null
              && cell.getFormula() != null;
      return unworked
          ? "=" + cell.getFormula() + " with no saved result"
          : Row.clean(
              cell.getType() == CellType.BOOLEAN
                  ? cell.getText()
                  : requireNonNullElse(cell.getRawValue(), ""));
    }
    if (isDate(cell)) {
      return MINUTES.format(cell.asDate().plusSeconds(30)).replace(" 00:00", "");
    }
    // A format of zeros is how a sheet keeps an item code's leading ones.
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    String digits =
        Math.abs(number.scale()) > 40
            ? number.toString()
            : number.stripTrailingZeros().toPlainString();
    return format.matches("0{2,40}") && digits.matches("[0-9]+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  /** The built-in date formats, or one with a day, month or year outside quotes and brackets. */
  private static boolean isDate(Cell cell) {
    int id = requireNonNullElse(cell.getDataFormatId(), 0);
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 50 && id <= 58)
        || (id > 163
            && format
                .replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].", "")
                .matches("(?i)[^0#]*[dmy].*"));
  }

  private interface Reading {
    String from(ReadableWorkbook workbook) throws IOException;
  }

  /** The library meets a damaged part with whatever exception comes first. */
  private String reading(Reading work) {
    try (ReadableWorkbook workbook = new ReadableWorkbook(source.file().toFile(), WITH_FORMATS)) {
      return work.from(workbook);
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damaged) {
      throw notAWorkbook();
    }
  }

  private BadInputException notAWorkbook() {
    return new BadInputException(
        source.name()
            + " is a zip file, but not a whole xlsx workbook. Save it again as xlsx or CSV.");
  }
}
