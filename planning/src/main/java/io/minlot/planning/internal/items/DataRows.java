package io.minlot.planning.internal.items;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's rows of demand: without totals, headers that pages repeat, or a footer. */
final class DataRows {
  private static final int LONGEST_FOOTER = 50;
  private static final Pattern PROSE =
      Pattern.compile("(?s).*:.*|[^\\p{L}\\p{N}].*|(\\S+\\s+){2}.*");

  private final Table table;
  private final Layout layout;
  private final Consumer<Row> reader;
  private final Numbers numbers;
  private final int lastColumn;

  /** Rows that are a footer, or a total, if nothing comes after them. */
  private final Deque<Row> held = new ArrayDeque<>();

  private final BigDecimal[] sums;
  private final List<Long> totals = new ArrayList<>();
  private long count;
  private boolean skippedBlank;

  private DataRows(Table table, Layout layout, FileOptions options, Consumer<Row> reader) {
    this.table = table;
    this.layout = layout;
    this.reader = reader;
    numbers = new Numbers(table, layout.numbers(), options.decimal());
    lastColumn = Collections.max(layout.demand());
    sums = new BigDecimal[Math.min(4, layout.demand().size())];
    Arrays.fill(sums, BigDecimal.ZERO);
  }

  static void read(
      Table table, Layout layout, FileOptions options, Consumer<String> notes, Consumer<Row> reader)
      throws IOException {
    DataRows rows = new DataRows(table, layout, options, reader);
    table.scan(
        row -> {
          rows.offer(row);
          return true;
        });
    rows.finish(notes);
  }

  private Stream<String> labels(Row row) {
    return Stream.of(layout.item(), layout.period(), layout.demand().contains(0) ? Layout.NONE : 0)
        .map(row::cell)
        .filter(label -> !label.isEmpty());
  }

  private boolean hasNumber(Row row) {
    return layout.demand().stream()
        .map(row::cell)
        .anyMatch(
            cell ->
                !cell.isEmpty()
                    && (Character.isDigit(cell.charAt(0)) || DecimalMark.eitherReads(cell)));
  }

  /** A pivot table's "Hinge Total" has no period. */
  private boolean isTotal(Row row) {
    String period = row.cell(layout.period());
    if (layout.shape() == Layout.Shape.LONG
        && !period.isEmpty()
        && Character.isDigit(period.charAt(period.length() - 1))
        && !row.cell(layout.item()).equalsIgnoreCase("total")) {
      return Character.isLetter(period.charAt(0))
          && period.length() > 6
          && Words.WITH_TOTAL.match(period);
    }
    return labels(row).anyMatch(Words.TOTAL::match)
        || Words.WITH_TOTAL.match(period)
        || (layout.period() != Layout.NONE
            && period.isEmpty()
            && labels(row).anyMatch(Words.WITH_TOTAL::match));
  }

  /** A row of dashes, where rows of demand have a label. */
  private boolean isRule(Row row) {
    return (layout.item() != Layout.NONE || layout.period() != Layout.NONE)
        && row.cells().stream()
            .allMatch(cell -> cell.chars().allMatch(sign -> "-–=_+:".indexOf(sign) >= 0));
  }

  private void offer(Row row) {
    if (table.hasHeader
        && row.cell(0).equals(table.headings.get(0))
        && row.cells().subList(0, row.width()).equals(table.headings)) {
      return;
    }
    if (isRule(row)) {
      return;
    }
    if (isTotal(row)) {
      totals.add(row.line());
      return;
    }
    boolean hasNumber = hasNumber(row);
    while (!held.isEmpty() && (hasNumber || held.size() > LONGEST_FOOTER)) {
      pass(held.remove());
    }
    if (hasNumber && !mayBeTotal(row)) {
      pass(row);
    } else {
      held.add(row);
    }
  }

  private boolean mayBeTotal(Row row) {
    String label = row.cell(layout.period() == Layout.NONE ? layout.item() : layout.period());
    return (layout.item() != Layout.NONE || layout.period() != Layout.NONE)
        && (label.isEmpty()
            || (layout.shape() == Layout.Shape.WIDE && Words.WITH_TOTAL.match(label)));
  }

  private void pass(Row row) {
    if (row.width() > table.headings.size() && table.rows.separator().isPresent()) {
      throw new BadInputException(
          table.place(row)
              + " has "
              + row.width()
              + " cells, but the header has "
              + table.headings.size()
              + ". Put quotes around any cell that holds the separator, and name every column.");
    }
    if (row.cells().size() <= lastColumn && table.rows.separator().isPresent()) {
      throw new BadInputException(
          table.place(row)
              + " ends before column "
              + table.name(lastColumn)
              + ". Complete the line, or remove it.");
    }
    reader.accept(row);
    Arrays.setAll(sums, index -> sums[index].add(numbers.demand(row, layout.demand().get(index))));
    skippedBlank |= count++ > 0 && row.afterGap();
  }

  private boolean startsFooter(Row row) {
    String label = row.filled().get(0);
    boolean labelOnly =
        layout.demand().stream().map(row::cell).allMatch(Numbers::isBlank)
            || table.headings.size() == 1;
    return !hasNumber(row)
        && PeriodLabel.of(row.cell(layout.period())).isEmpty()
        && !Numbers.isBlank(label)
        && (row.afterGap()
            || (labelOnly && PROSE.matcher(label).matches() && !Words.MISSING.match(label)));
  }

  private void finish(Consumer<String> notes) {
    while (!held.isEmpty() && !startsFooter(held.element())) {
      Row row = held.remove();
      if (count > 1
          && hasNumber(row)
          && IntStream.range(0, sums.length)
              .allMatch(
                  index ->
                      sums[index].compareTo(numbers.demand(row, layout.demand().get(index)))
                          == 0)) {
        totals.add(row.line());
      } else {
        pass(row);
      }
    }
    if (count == 0) {
      throw new BadInputException(
          table.name + " has only totals and text. Add the rows of demand.");
    }
    if (!totals.isEmpty()) {
      notes.accept(
          table.name
              + ", "
              + table.rows.rowWord()
              + " "
              + totals.get(0)
              + (totals.size() > 1 ? " and " + (totals.size() - 1) + " more" : "")
              + ": left out as a total.");
    }
    if (!held.isEmpty()) {
      notes.accept(table.place(held.element()) + " and below: left out as a footer.");
    }
    if (skippedBlank && table.headings.size() == 1) {
      notes.accept(
          table.name + ": empty lines were skipped. For a period with no demand, write 0.");
    }
  }
}
