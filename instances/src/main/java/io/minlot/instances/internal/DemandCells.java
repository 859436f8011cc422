package io.minlot.instances.internal;

import io.minlot.instances.internal.Table.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Turns the demand cells of a table into numbers, all under one decimal mark. */
final class DemandCells {
  private final Table table;
  private final int first;
  private final int last;
  private final DecimalMark mark;
  private int emptyCells;

  DemandCells(Table table, int first, int last, Optional<DecimalMark> stated) {
    this.table = table;
    this.first = first;
    this.last = last;
    this.mark = stated.orElseGet(this::evidentMark);
  }

  /** The first cell that only one mark can read decides. Without one, 1.234 may be either. */
  private DecimalMark evidentMark() {
    String doubt = "";
    for (Row row : table.rows()) {
      for (int column = first; column <= last; column++) {
        String text = row.cell(column);
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
          continue;
        }
        boolean point = DecimalMark.POINT.read(text).isPresent();
        if (point != DecimalMark.COMMA.read(text).isPresent()) {
          return point ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        if (point && doubt.isEmpty() && (table.separator() != ',' || text.indexOf(',') >= 0)) {
          doubt =
              table.place(row, column)
                  + ": "
                  + text
                  + " may have decimals or a thousands separator.";
        }
      }
    }
    if (!doubt.isEmpty()) {
      throw new BadInputException(
          doubt + " Say which sign marks decimals, with --decimal point or --decimal comma.");
    }
    return DecimalMark.POINT;
  }

  List<BigDecimal> of(Row row) {
    List<BigDecimal> demand = new ArrayList<>();
    for (int column = first; column <= last; column++) {
      demand.add(number(row, column));
    }
    return demand;
  }

  private BigDecimal number(Row row, int column) {
    String text = row.cell(column);
    if (text.isEmpty()) {
      emptyCells++;
      return BigDecimal.ZERO;
    }
    Optional<String> number = mark.read(text);
    if (number.isEmpty() && DecimalMark.eitherReads(text)) {
      throw new BadInputException(
          table.place(row, column)
              + ": "
              + text
              + " is no number where decimals follow a "
              + mark.name().toLowerCase(Locale.ROOT)
              + ". Write all numbers one way, and name it with --decimal.");
    }
    try {
      return Decimals.parse("demand", number.orElse(text));
    } catch (BadInputException refusal) {
      throw refusal.at(table.place(row, column));
    }
  }

  int emptyCells() {
    return emptyCells;
  }
}
