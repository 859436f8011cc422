package io.minlot.planning.internal.items;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** Turns a table's cells into numbers, all under one decimal mark. */
final class Numbers {
  private final Table table;
  private final List<Integer> columns;
  private Optional<DecimalMark> mark;
  private String doubt = "";
  private long emptyCells;

  Numbers(Table table, List<Integer> columns, Optional<DecimalMark> stated) {
    this.table = table;
    this.columns = columns;
    mark = stated;
  }

  /** A dash is how accounts write nothing. */
  static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equals("-") || cell.equals("–");
  }

  BigDecimal demand(Row row, int column) {
    Optional<BigDecimal> demand = read(row, column, "demand", Decimals::fromFile);
    emptyCells += demand.isEmpty() ? 1 : 0;
    return demand.orElse(BigDecimal.ZERO);
  }

  /** A negative lot is a broken rule, not a broken file. */
  BigDecimal lot(Row row, int column) {
    return read(row, column, "the lot", Decimals::signedFromFile).orElse(BigDecimal.ZERO);
  }

  Terms terms(Row row, Map<Term, Integer> columns) {
    Map<Term, List<BigDecimal>> values = new EnumMap<>(Term.class);
    columns.forEach(
        (term, column) ->
            read(row, column, "the " + term.words(), Decimals::fromFile)
                .ifPresent(value -> values.put(term, List.of(value))));
    return new Terms(values);
  }

  long emptyCells() {
    return emptyCells;
  }

  private Optional<BigDecimal> read(
      Row row, int column, String what, BiFunction<String, BigDecimal, BigDecimal> check) {
    String text = row.cell(column);
    if (isBlank(text)) {
      return Optional.empty();
    }
    if (isDigits(text)) {
      return Optional.of(BigDecimal.valueOf(Long.parseLong(text)));
    }
    if (!row.typed().get(column) && !DecimalMark.eitherReads(text)) {
      throw new BadInputException(
          table.place(row, column)
              + ": "
              + what
              + " is "
              + BadInputException.quote(text)
              + ", which is "
              + fault(text));
    }
    String number =
        row.typed().get(column)
            ? text
            : mark()
                .read(text)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            table.place(row, column)
                                + ": "
                                + text
                                + " is no number where decimals follow a "
                                + mark().name().toLowerCase(Locale.ROOT)
                                + ". Write all numbers one way, and name it with --decimal."));
    try {
      return Optional.of(check.apply(what, Decimals.read(what, number)));
    } catch (BadInputException refusal) {
      throw refusal.at(table.place(row, column));
    }
  }

  private static String fault(String text) {
    if (text.matches("\\([\\d.,' ]+\\)|[\\d.,' ]+-|−[\\d.,' ]+")) {
      return "negative. If these are returns, net them off first.";
    }
    if (text.startsWith("=")) {
      return "a formula. Open the file in a spreadsheet and save it, so that it holds the result.";
    }
    return "not a number. Write it like 12 or 12.5"
        + (Words.MISSING.match(text) ? ", or as 0 if there is none." : ".");
  }

  private static boolean isDigits(String text) {
    for (int index = 0; index < text.length(); index++) {
      if (text.charAt(index) < '0' || text.charAt(index) > '9') {
        return false;
      }
    }
    return text.length() < 18;
  }

  /** The first cell that only one mark can read decides. Without one, 1.234 may be either. */
  private DecimalMark mark() {
    if (mark.isEmpty()) {
      try {
        table.scan(this::leavesMarkOpen);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      if (mark.isEmpty() && !doubt.isEmpty()) {
        throw new BadInputException(
            doubt
                + " may have decimals or a thousands separator. Say which sign marks decimals, with"
                + " --decimal point or --decimal comma.");
      }
      mark = mark.or(() -> Optional.of(DecimalMark.POINT));
    }
    return mark.orElseThrow();
  }

  private boolean leavesMarkOpen(Row row) {
    for (int column : columns) {
      String text = row.cell(column);
      if ((text.contains(".") || text.contains(",")) && !row.typed().get(column)) {
        boolean point = DecimalMark.POINT.read(text).isPresent();
        if (point != DecimalMark.COMMA.read(text).isPresent()) {
          mark = Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
          return false;
        }
        if (point
            && doubt.isEmpty()
            && (text.contains(",") || !table.rows.separator().equals(Optional.of(',')))) {
          doubt = table.place(row, column) + ": " + text;
        }
      }
    }
    return true;
  }
}
