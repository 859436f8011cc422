package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What a table's columns hold, by its first rows. */
public final class Survey {
  private final Table table;
  private final List<Row> rows;

  public Survey(Table table) {
    this.table = table;
    List<Row> data =
        table.sample.stream()
            .filter(
                row ->
                    row.filled().stream().anyMatch(DecimalMark::eitherReads)
                        && row.filled().stream().limit(3).noneMatch(Words.TOTAL::match))
            .toList();
    rows = data.isEmpty() ? table.sample : data;
  }

  private List<String> cells(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
        .toList();
  }

  private boolean mostly(int column, Predicate<String> test) {
    List<String> cells = cells(column);
    return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
  }

  int rows() {
    return rows.size();
  }

  boolean isEmpty(int column) {
    return cells(column).isEmpty();
  }

  /** 007 is a code, not a quantity. */
  public boolean holdsNumbers(int column) {
    return mostly(column, DecimalMark::eitherReads)
        && (column > 0
            || table.headings.size() == 1
            || cells(column).stream().noneMatch(cell -> cell.matches("0\\d+")));
  }

  /** Dates, or such names as W1 and Jan. Only a first column's 202601 is taken for one. */
  public boolean holdsPeriods(int column) {
    return mostly(
        column,
        cell ->
            PeriodLabel.of(cell)
                .filter(
                    label ->
                        DecimalMark.eitherReads(cell)
                            ? column == 0 && label.isAbsolute()
                            : label.isFamiliar() && !label.family().matches("[pt]"))
                .isPresent());
  }

  boolean holdsDates(int column) {
    return holdsPeriods(column)
        && mostly(
            column,
            cell ->
                PeriodLabel.of(cell)
                    .filter(label -> label.kind() != PeriodLabel.Kind.NUMBER)
                    .isPresent());
  }

  boolean counts(int column) {
    return PeriodLabel.countUp(cells(column));
  }

  boolean repeats(int column) {
    return Set.copyOf(cells(column)).size() < cells(column).size();
  }

  boolean isConstant(int column) {
    return Set.copyOf(cells(column)).size() == 1;
  }

  /**
   * Whether the last of some columns is the sum of the others in every row, and there are several.
   */
  boolean endsInTotal(List<Integer> columns) {
    return columns.size() > 2
        && rows.size() > 1
        && !isConstant(columns.get(columns.size() - 1))
        && rows.stream()
            .allMatch(
                row ->
                    Arrays.stream(DecimalMark.values())
                        .anyMatch(
                            mark -> {
                              List<BigDecimal> values =
                                  columns.stream()
                                      .map(
                                          column ->
                                              mark.read(row.cell(column))
                                                  .filter(
                                                      number ->
                                                          number.length() < 30
                                                              && !number.matches(".*[eE].*"))
                                                  .map(BigDecimal::new)
                                                  .orElse(BigDecimal.ZERO))
                                      .toList();
                              BigDecimal last = values.get(values.size() - 1);
                              return last.signum() > 0
                                  && values.stream()
                                          .reduce(BigDecimal.ZERO, BigDecimal::add)
                                          .compareTo(last.add(last))
                                      == 0;
                            }));
  }
}
