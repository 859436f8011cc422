package io.minlot.planning.internal.items;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.numbers.TermValues;
import io.minlot.planning.internal.periods.Calendar;
import io.minlot.planning.internal.periods.Timeline;
import io.minlot.planning.internal.sections.AnotherTable;
import io.minlot.planning.internal.sections.DataRows;
import io.minlot.planning.internal.sections.Section;
import io.minlot.protocol.internal.BadInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a table whose columns are periods: an item a row, or a record of several rows. */
final class ItemRows {
  private final Ledger ledger;
  private final Table table;
  private final Layout layout;
  private final FileOptions options;
  private final Names names;
  private final List<String> headings;

  /** The place of each period among the layout's columns. */
  private final List<Integer> order;

  private final int[] columns;
  private final Set<Account> unnamed = new HashSet<>();
  private final List<Integer> mayHoldMeasures;
  private final List<Integer> mayHoldReturns;

  ItemRows(Ledger ledger) {
    this.ledger = ledger;
    table = ledger.table;
    layout = ledger.layout;
    options = ledger.file.options();
    names = new Names(table, layout);
    headings = layout.demand().stream().map(table.headings::get).toList();
    try {
      order =
          Timeline.order(
              table.header.isPresent() ? Timeline.readings(headings, "", options) : List.of(),
              headings,
              options);
    } catch (BadInputException refusal) {
      throw refusal.at(table.name);
    }
    columns = order.stream().mapToInt(layout.demand()::get).toArray();
    mayHoldMeasures = Doubts.mayHoldMeasures(table, layout, options);
    mayHoldReturns = Doubts.mayHoldReturns(table, layout, options);
  }

  List<Listing> read() throws IOException {
    if (layout.hasRecords()) {
      Records records = new Records(ledger, names, Arrays.stream(columns).boxed().toList());
      DataRows.read(table, layout, ledger.leftOut, records::add);
      records.finish();
    } else {
      DataRows.read(table, layout, ledger.leftOut, this::add);
      refuseSecondTable();
      Totals.remove(ledger, unnamed);
      Doubts.subtotal(table, ledger.accounts).ifPresent(ledger.file.notes());
    }
    long repeats = names.tellApart(ledger.accounts);
    if (repeats > 0) {
      ledger
          .file
          .notes()
          .accept(
              table.name
                  + ": "
                  + repeats
                  + " of the rows repeat an item's name, and each is planned by itself.");
    }
    List<String> periods =
        table.header.isPresent() ? order.stream().map(headings::get).toList() : List.of();
    BitSet all = new BitSet();
    all.set(0, columns.length);
    TermValues.Rows rows = new TermValues.Rows(List.of(), columns.length, all, 0);
    return ledger.close(
        account -> rows,
        periods,
        new Calendar(periods, table.headings.get(0), false, options),
        DemandFile.count(ledger.accounts.size(), "item")
            + " of "
            + DemandFile.count(columns.length, "period")
            + (layout.hasRecords() ? ", a record an item," : ", an item a row,")
            + " from column "
            + table.name(columns[0])
            + " to "
            + table.name(columns[columns.length - 1]));
  }

  private void add(Row row, Section section) {
    Doubts.refuseMeasure(table, row, mayHoldMeasures);
    Doubts.refuseReturn(table, row, mayHoldReturns, any -> true);
    List<String> labels = names.labelsOf(row);
    if (row.afterGap()
        && section.isFirst()
        && ledger.accounts.size() > 1
        && !layout.names().isEmpty()
        && labels.equals(ledger.accounts.get(0).labels)) {
      throw new AnotherTable(row.line());
    }
    Account account =
        ledger.open(names.nameOf(labels, row.line()), labels, row, section, columns.length);
    if (!layout.names().isEmpty()
        && row.cell(layout.names().get(layout.names().size() - 1)).isEmpty()) {
      unnamed.add(account);
    }
    Doubts.badName(table, row, layout.names()).ifPresent(account::spoil);
    DataRows.tooLong(table, row).ifPresent(account::spoil);
    account.enter(
        () -> {
          for (int period = 0; period < columns.length; period++) {
            ledger.numbers.addDemand(account.demand, period, row, columns[period]);
          }
          for (int period = 0; period < layout.plan().size(); period++) {
            ledger.numbers.add(
                account.plan, period, row, layout.plan().get(order.get(period)), "the lot");
          }
          ledger.enterTerms(account, row, TermValues.OWN);
        });
  }

  /** A section that has an earlier one's item again is no further page of the same table. */
  private void refuseSecondTable() {
    if (ledger.accounts.get(ledger.accounts.size() - 1).section.isFirst()) {
      return;
    }
    Map<String, Section> byName = new HashMap<>();
    Map<List<String>, Section> byLabels = new HashMap<>();
    for (Account account : ledger.accounts) {
      Section section = account.section;
      boolean nameAgain = !byName.computeIfAbsent(account.name, first -> section).equals(section);
      boolean labelsAgain =
          !byLabels.computeIfAbsent(account.labels, first -> section).equals(section);
      if (!unnamed.contains(account) && (section.title().isEmpty() ? labelsAgain : nameAgain)) {
        throw new AnotherTable(section.line());
      }
    }
  }
}
