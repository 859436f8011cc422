package io.minlot.planning.internal.items;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Limits;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a table that has an item a row. */
final class ItemRows {
  private ItemRows() {}

  static List<Listing> read(
      Table table,
      Layout layout,
      Numbers numbers,
      FileOptions options,
      Terms stated,
      Consumer<String> notes)
      throws IOException {
    List<String> headings = layout.demand().stream().map(table.headings::get).toList();
    List<Integer> order;
    try {
      order =
          Timeline.order(
              table.hasHeader ? Timeline.readings(headings, "", options) : List.of(),
              headings,
              options);
    } catch (BadInputException refusal) {
      throw refusal.at(table.name);
    }
    List<String> periods = table.hasHeader ? order.stream().map(headings::get).toList() : List.of();
    List<Listing> items = new ArrayList<>();
    List<Doubts.Line> first = new ArrayList<>();
    DataRows.read(
        table,
        layout,
        options,
        notes,
        row -> {
          String name =
              row.cell(layout.item()).isEmpty()
                  ? table.rows.rowWord() + " " + row.line()
                  : row.cell(layout.item());
          List<BigDecimal> demand =
              order.stream()
                  .map(period -> numbers.demand(row, layout.demand().get(period)))
                  .toList();
          if (first.size() < Doubts.FIRST_ITEMS && demand.size() < 2000) {
            first.add(new Doubts.Line(table.place(row), demand));
          }
          Optional<List<BigDecimal>> plan =
              Optional.of(layout.plan())
                  .filter(columns -> !columns.isEmpty())
                  .map(
                      columns ->
                          order.stream()
                              .map(period -> numbers.lot(row, columns.get(period)))
                              .toList());
          Terms terms = numbers.terms(row, layout.terms()).or(stated);
          try {
            Limits.check(items.size() + 1L, demand.size());
            items.add(Listing.of(name, terms, demand, periods, plan));
          } catch (BadInputException refusal) {
            throw refusal.at(table.place(row));
          }
        });
    Doubts.subtotal(first).ifPresent(notes);
    long repeats =
        items.size() - items.stream().map(listing -> listing.item().name()).distinct().count();
    if (repeats > 0) {
      notes.accept(
          table.name
              + ": "
              + repeats
              + " of the rows repeat an item's name, and each is planned by itself.");
    }
    notes.accept(
        table.name
            + ": read "
            + DemandFile.count(items.size(), "item")
            + " of "
            + DemandFile.count(order.size(), "period")
            + ", an item a row, from column "
            + table.name(layout.demand().get(order.get(0)))
            + " to "
            + table.name(layout.demand().get(order.get(order.size() - 1)))
            + DemandFile.termsFrom(table, layout));
    return items;
  }
}
