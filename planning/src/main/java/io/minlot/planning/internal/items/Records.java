package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.numbers.TermValues;
import io.minlot.planning.internal.sections.DataRows;
import io.minlot.planning.internal.sections.Section;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of MRP records into their items: by a column that names them, or else in blocks,
 * each under its title.
 */
final class Records {
  private final Ledger ledger;
  private final Layout layout;
  private final Names names;
  private final Measures measures;
  private final List<Integer> periods;
  private final Map<String, Account> byName = new HashMap<>();
  private final Map<Account, Set<String>> labels = new HashMap<>();

  /** A line of text within a block, and the rows after it: a new block if demand comes next. */
  private final List<Row> undecided = new ArrayList<>();

  private @Nullable Account block;
  private @Nullable Section section;
  private String titledMeasure = "";

  Records(Ledger ledger, Names names, List<Integer> periods) {
    this.ledger = ledger;
    this.names = names;
    this.periods = periods;
    layout = ledger.layout;
    measures = new Measures(ledger);
  }

  void add(Row row, Section in) {
    if (layout.measure() == Layout.TITLES || !layout.names().isEmpty()) {
      titledMeasure = in.title().isEmpty() ? titledMeasure : in.title();
      List<String> cells = names.labelsOf(row);
      String name = names.nameOf(cells, row.line());
      enter(byName.computeIfAbsent(name, first -> ledger.open(name, cells, row, in, 0)), row);
    } else {
      addToBlock(row, in);
    }
  }

  private String labelOf(Row row) {
    return layout.measure() == Layout.TITLES
        ? titledMeasure
        : ledger.table.withUnit(row, row.cell(layout.measure()));
  }

  private boolean isTitle(Row row) {
    return measures.roleOf(labelOf(row)).measure() == Measure.UNKNOWN
        && (Words.ITEM.match(row.filled().get(0))
            || periods.stream().map(row::cell).noneMatch(DecimalMark::eitherReads));
  }

  private void addToBlock(Row row, Section in) {
    Account account = block;
    if (account == null) {
      String corner = ledger.table.header.map(header -> header.cell(layout.measure())).orElse("");
      account = open(isName(corner) ? corner : in.title(), row, in);
      for (Row title : ledger.table.titles) {
        measures.enterDetails(account, title);
      }
    } else if (!in.equals(section) && (!undecided.isEmpty() || isName(in.title()))) {
      account = undecided.isEmpty() ? open(in.title(), row, in) : openUndecided(in);
    }
    section = in;
    String label = labelOf(row);
    if (isTitle(row) && !TermHeadings.resemblesATerm(row.filled().get(0))) {
      settle(account);
      String title = Section.titleOf(row);
      if (row.afterGap() || Section.itemIn(title).isPresent()) {
        enter(open(title, row, in), row);
      } else {
        undecided.add(row);
      }
    } else if (undecided.isEmpty()) {
      enter(has(account, label) ? open("", row, in) : account, row);
    } else {
      undecided.add(row);
      if (measures.roleOf(label).measure().isDemand()) {
        openUndecided(in);
      }
    }
  }

  private static boolean isName(String text) {
    return !text.isEmpty()
        && !text.matches(
            "(?i).*(key ?figure|measure|type|row|line|element|description|mrp|record)s?")
        && !Words.ITEM.match(text)
        && !Words.PERIOD.match(text);
  }

  /** A block that has only details so far just gets its name. */
  private Account open(String title, Row row, Section in) {
    Account account = block;
    String name =
        title.isEmpty() ? ledger.table.line(row.line()) : Section.itemIn(title).orElse(title);
    if (account == null
        || measures.hasDemand(account)
        || (labels.containsKey(account) && (title.isEmpty() || row.afterGap()))) {
      account = ledger.open(name, List.of(), row, in, 0);
    } else if (!title.isEmpty()) {
      account.name = name;
    }
    block = account;
    return account;
  }

  private Account openUndecided(Section in) {
    Row title = undecided.get(0);
    Account account =
        open(
            isName(in.title()) && !in.equals(section) ? in.title() : Section.titleOf(title),
            title,
            in);
    settle(account);
    return account;
  }

  private void settle(Account account) {
    undecided.forEach(row -> enter(account, row));
    undecided.clear();
  }

  private boolean has(Account account, String label) {
    return labels.getOrDefault(account, Set.of()).contains(label)
        && measures.roleOf(label).measure() != Measure.UNKNOWN;
  }

  private void enter(Account account, Row row) {
    String label = labelOf(row);
    if (isTitle(row)) {
      if (layout.names().isEmpty()) {
        measures.enterDetails(account, row);
      }
    } else {
      if (has(account, label) && measures.roleOf(label).measure() != Measure.RESULT) {
        account.spoil(
            ledger.table.place(row.line())
                + ": "
                + quote(account.name)
                + " has a second row "
                + quote(label)
                + ". Add them up, or name the items by more columns, like --item-column"
                + " Plant,Item.");
      }
      DataRows.tooLong(ledger.table, row).ifPresent(account::spoil);
      labels.computeIfAbsent(account, first -> new HashSet<>()).add(label);
      measures.enter(account, row, label, periods, 0, layout.start());
    }
    account.enter(() -> ledger.enterTerms(account, row, TermValues.OWN));
  }

  /** Drops the totals' blocks, and the lines of text that no rows followed. */
  void finish() {
    if (block != null) {
      settle(block);
    }
    for (Account account : ledger.accounts) {
      if (!labels.containsKey(account)) {
        ledger.leftOut.title(account.line);
      } else if (Words.TOTAL.match(account.name)) {
        ledger.leftOut.total(account.line);
      }
    }
    ledger.accounts.removeIf(
        account -> !labels.containsKey(account) || Words.TOTAL.match(account.name));
    if (ledger.accounts.size() == 1) {
      Account only = ledger.accounts.get(0);
      if (only.name.equals(ledger.table.line(only.line))) {
        only.name = measures.demandRowOf(only).orElse(only.name);
      }
    }
    measures.finish();
  }
}
