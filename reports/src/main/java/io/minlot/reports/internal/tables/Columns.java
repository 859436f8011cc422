package io.minlot.reports.internal.tables;

import io.minlot.protocol.internal.text.Escapes;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.reports.internal.charts.Unit;
import io.minlot.results.internal.benchmarks.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Builds a {@link Sheet} a column at a time. Columns of words come first. */
public final class Columns<T> {
  private final List<T> rows;
  private final Map<String, Function<T, String>> shown = new LinkedHashMap<>();
  private final Map<String, Function<T, String>> data = new LinkedHashMap<>();
  private int labels;

  public Columns(List<T> rows) {
    this.rows = rows;
  }

  public Columns<T> words(String header, Function<T, String> text) {
    labels++;
    return add(header, text, header, text.andThen(Escapes::spreadsheet));
  }

  public Columns<T> count(String header, ToLongFunction<T> count) {
    return exact(header, row -> Optional.of(BigDecimal.valueOf(count.applyAsLong(row))));
  }

  public Columns<T> exact(String header, Function<T, Optional<BigDecimal>> value) {
    return add(
        header,
        row -> value.apply(row).map(Figures::exact).orElse(""),
        header,
        row -> value.apply(row).map(BigDecimal::toPlainString).orElse(""));
  }

  public Columns<T> figure(String header, Unit unit, Function<T, Optional<Double>> value) {
    return add(
        header,
        row -> value.apply(row).map(unit::shown).orElse(""),
        unit.header(header),
        row -> value.apply(row).map(Columns::plain).orElse(""));
  }

  /** A figure, and its interval in the next column, or in the next two of the file. */
  public Columns<T> estimate(
      String header, String interval, Unit unit, Function<T, Optional<Estimate>> estimate) {
    figure(header, unit, row -> estimate.apply(row).map(Estimate::value));
    shown.put(interval, row -> estimate.apply(row).map(unit::interval).orElse(""));
    data.put(
        unit.header("Low"), row -> estimate.apply(row).map(value -> plain(value.low())).orElse(""));
    data.put(
        unit.header("High"),
        row -> estimate.apply(row).map(value -> plain(value.high())).orElse(""));
    return this;
  }

  public Sheet sheet(Sheet.Name name) {
    return new Sheet(name, grid(shown), grid(data));
  }

  private Columns<T> add(
      String header, Function<T, String> text, String dataHeader, Function<T, String> value) {
    shown.put(header, text);
    data.put(dataHeader, value);
    return this;
  }

  private Grid grid(Map<String, Function<T, String>> columns) {
    return new Grid(
        List.copyOf(columns.keySet()),
        labels,
        rows.stream()
            .map(row -> columns.values().stream().map(column -> column.apply(row)).toList())
            .toList());
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString()
        : "";
  }
}
