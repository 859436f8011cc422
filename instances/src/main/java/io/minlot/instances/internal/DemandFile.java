package io.minlot.instances.internal;

import io.minlot.instances.internal.Table.Row;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads a CSV file that holds one series down a column, or an item a row. */
public final class DemandFile {
  private static final Pattern TOTAL =
      Pattern.compile("(grand |sub)?(totals?|sum):?", Pattern.CASE_INSENSITIVE);

  private final Table table;
  private final FileLayout layout;
  private final Terms terms;
  private final Consumer<String> notes;

  private DemandFile(Table table, FileLayout layout, Terms terms, Consumer<String> notes) {
    this.table = table;
    this.layout = layout;
    this.terms = terms;
    this.notes = notes;
  }

  /** The file's items, in its order. What was read, and any warning, goes to {@code notes}. */
  public static List<Item> read(Path file, FileLayout layout, Terms terms, Consumer<String> notes) {
    if (layout.column().isPresent() && layout.columns().isPresent()) {
      throw new BadInputException(
          "--column reads one series and --columns reads an item a row. Give only one of them.");
    }
    DemandFile reader = new DemandFile(Table.read(file), layout, terms, notes);
    return layout.columns().map(reader::itemRows).orElseGet(reader::series);
  }

  private List<Item> series() {
    if (layout.itemColumn().isPresent()) {
      throw new BadInputException(
          "--item-column names the items of a file with an item a row. Add --columns FIRST..LAST.");
    }
    int column =
        layout
            .column()
            .map(name -> table.column("--column", name))
            .orElseGet(this::onlySeriesColumn);
    DemandCells cells = new DemandCells(table, column, column, layout.decimal());
    List<Row> rows = demandRows(column, column);
    List<BigDecimal> demand = rows.stream().map(row -> cells.of(row).get(0)).toList();
    int labels = layout.periodColumn().map(name -> table.column("--period-column", name)).orElse(0);
    List<String> periods =
        labels == column ? List.of() : rows.stream().map(row -> row.cell(labels)).toList();
    if ((table.header().width() == 2 || layout.periodColumn().isPresent())
        && Set.copyOf(periods).size() < periods.size()) {
      throw new BadInputException(
          table.name()
              + ": column "
              + BadInputException.quote(table.header().cell(labels))
              + " repeats a period. Give each period one row.");
    }
    String name = table.header().cell(column);
    Item item =
        item(table.name() + ", column " + BadInputException.quote(name), name, demand, periods);
    report(
        "one series of " + rows.size() + " periods from column " + BadInputException.quote(name),
        cells);
    return List.of(item);
  }

  private int onlySeriesColumn() {
    int last = table.header().width() - 1;
    if (DecimalMark.eitherReads(table.header().cell(last))) {
      throw new BadInputException(
          table.place(table.header())
              + " holds numbers. Put a header line above it, or name the demand with --column or"
              + " --columns.");
    }
    if (last > 1) {
      throw new BadInputException(
          table.name()
              + " has "
              + (last + 1)
              + " columns: "
              + table.columnNames()
              + ". Name the demand with --column NAME for one series, or --columns FIRST..LAST for"
              + " an item a row.");
    }
    return last;
  }

  private List<Item> itemRows(String range) {
    int dots = range.indexOf("..");
    if (dots < 0) {
      throw new BadInputException(
          "--columns is "
              + BadInputException.quote(range)
              + ". Name the first and the last period's column, like W1..W52.");
    }
    if (layout.periodColumn().isPresent()) {
      throw new BadInputException(
          "with --columns, the header names the periods. Leave out --period-column.");
    }
    int first = table.column("--columns", range.substring(0, dots));
    int last = table.column("--columns", range.substring(dots + 2));
    if (first > last) {
      throw new BadInputException(
          "--columns "
              + range
              + " runs backwards in "
              + table.name()
              + ". Name the left column first.");
    }
    int names = layout.itemColumn().map(name -> table.column("--item-column", name)).orElse(0);
    List<String> periods = table.header().cells().subList(first, last + 1);
    DemandCells cells = new DemandCells(table, first, last, layout.decimal());
    List<Item> items = new ArrayList<>();
    for (Row row : demandRows(first, last)) {
      String name =
          names == first || row.cell(names).isEmpty() ? "line " + row.line() : row.cell(names);
      items.add(item(table.place(row), name, cells.of(row), periods));
    }
    report(items.size() + " items of " + periods.size() + " periods, an item a row", cells);
    return items;
  }

  /**
   * The rows without totals, and without the footer: text under the data, set off by an empty row.
   */
  private List<Row> demandRows(int first, int last) {
    List<Row> all = table.rows();
    int end = all.size();
    for (int row = end - 1; row > 0 && all.get(row).width() <= first; row--) {
      if (all.get(row).line() > all.get(row - 1).line() + 1) {
        end = row;
      }
    }
    if (end < all.size()) {
      notes.accept(table.place(all.get(end)) + " and below: left out as a footer.");
    }
    List<Row> rows = new ArrayList<>();
    for (Row row : all.subList(0, end)) {
      if (row.width() > table.header().width()) {
        throw new BadInputException(
            table.place(row)
                + " has "
                + row.width()
                + " cells, but the header has "
                + table.header().width()
                + ". Put quotes around any cell that holds the separator.");
      }
      if (first > 0 && TOTAL.matcher(row.cell(0)).matches()) {
        notes.accept(table.place(row) + ": left out as a total.");
      } else if (row.cells().size() <= last) {
        throw new BadInputException(
            table.place(row)
                + " ends before column "
                + BadInputException.quote(table.header().cell(last))
                + ". Complete the line, or remove it.");
      } else {
        rows.add(row);
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(table.name() + " has only totals. Add the rows of demand.");
    }
    return rows;
  }

  private Item item(String place, String name, List<BigDecimal> demand, List<String> periods) {
    try {
      return terms.item(name, demand, periods);
    } catch (BadInputException refusal) {
      throw refusal.at(place);
    }
  }

  private void report(String what, DemandCells cells) {
    notes.accept(table.name() + ": read " + what + ".");
    if (cells.emptyCells() > 0) {
      notes.accept(
          table.name()
              + ": empty cells were read as no demand ("
              + cells.emptyCells()
              + " of them).");
    }
  }
}
