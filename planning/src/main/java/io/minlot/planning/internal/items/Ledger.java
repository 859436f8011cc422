package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Limits;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.numbers.BadItem;
import io.minlot.planning.internal.numbers.Durations;
import io.minlot.planning.internal.numbers.Numbers;
import io.minlot.planning.internal.numbers.TermValues;
import io.minlot.planning.internal.periods.Calendar;
import io.minlot.planning.internal.sections.LeftOut;
import io.minlot.planning.internal.sections.Section;
import io.minlot.planning.internal.values.Span;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Quantities;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The accounts of a table's items: cells are entered in them, and then they are closed. */
final class Ledger {
  final Table table;
  final Layout layout;
  final DemandFile file;
  final Numbers numbers;
  final LeftOut leftOut;
  final List<Account> accounts = new ArrayList<>();

  /** For each term that was read, its column or its row. */
  private final Map<Term, Origin> origins = new EnumMap<>(Term.class);

  /** {@code unit} is the length of time in its heading. */
  private record Origin(String name, Optional<Span> unit) {}

  Ledger(Table table, Layout layout, DemandFile file) {
    this.table = table;
    this.layout = layout;
    this.file = file;
    numbers = new Numbers(table, layout.numbers(), file.options().decimal());
    leftOut = new LeftOut(table, file.notes());
    layout
        .terms()
        .forEach(
            (term, column) ->
                origins.put(
                    term,
                    new Origin(table.name(column), TermHeadings.unitOf(table.withUnit(column)))));
  }

  Account open(String name, List<String> labels, Row row, Section section, int length) {
    Account account = new Account(name, labels, row.line(), section, length);
    accounts.add(account);
    checkSize(length, () -> table.place(row.line()));
    return account;
  }

  void checkSize(int periods, Supplier<String> place) {
    try {
      Limits.check(accounts.size(), periods);
    } catch (BadInputException refusal) {
      throw refusal.at(place.get());
    }
  }

  /** Enters a row's cells in the terms' columns. */
  void enterTerms(Account account, Row row, int period) {
    layout.terms().forEach((term, column) -> enterTerm(account, term, row, column, period));
  }

  /** Says that the next row, with some label, gives a term. */
  void readsFromRows(Term term, String label) {
    origins.put(term, new Origin("row " + quote(label), TermHeadings.unitOf(label)));
  }

  /** Whether the cell held a value. */
  boolean enterTerm(Account account, Term term, Row row, int column, int period) {
    Optional<Numbers.Value> cell = numbers.term(term, row, column);
    if (cell.isPresent() && term == TermHeadings.SUPPLY) {
      numbers.add(account.supply, Math.max(0, period), row, column, "the " + term.words());
    } else if (cell.isPresent()) {
      BigDecimal value = cell.get().number();
      Optional<Span> unit =
          cell.get().unit().or(() -> Optional.ofNullable(origins.get(term)).flatMap(Origin::unit));
      account
          .terms
          .computeIfAbsent(term, first -> new TermValues(term, value, unit))
          .set(
              period,
              value,
              unit,
              () ->
                  table.place(row, column)
                      + ": the "
                      + term.words()
                      + " of "
                      + quote(account.name));
    }
    return cell.isPresent();
  }

  /**
   * Makes items of the accounts, letting go of each in turn.
   *
   * @param what was read, for the note that says so
   */
  List<Listing> close(
      Function<Account, TermValues.Rows> rowsOf,
      List<String> periods,
      Calendar calendar,
      String what) {
    leftOut.report();
    Set<Term> byPeriod = EnumSet.noneOf(Term.class);
    for (Account account : accounts) {
      account.terms.forEach(
          (term, values) -> {
            if (!byPeriod.contains(term) && values.isByPeriod(rowsOf.apply(account))) {
              byPeriod.add(term);
            }
          });
    }
    dropCostsOfSales(rowsOf);
    Durations durations = new Durations(table.name, calendar, file.options());
    Listings listings = new Listings(table.name, file);
    for (Account account : accounts) {
      close(account, rowsOf.apply(account), byPeriod, durations, periods, listings);
      account.demand = new Quantities(0);
    }
    file.notes().accept(table.name + ": read " + what + termsFrom(byPeriod, durations) + ".");
    file.options().get(Hint.PLAN_COLUMN).ifPresent(this::warnOfReleases);
    if (numbers.emptyCells() > 0) {
      file.notes()
          .accept(
              table.name
                  + ": empty cells were read as no demand ("
                  + numbers.emptyCells()
                  + " of them).");
    }
    return listings.finish();
  }

  private void close(
      Account account,
      TermValues.Rows rows,
      Set<Term> byPeriod,
      Durations durations,
      List<String> periods,
      Listings listings) {
    account.terms.values().forEach(values -> values.conflict().ifPresent(account::spoil));
    Supplier<String> place =
        () ->
            layout.shape() == Layout.Shape.WIDE
                ? table.place(account.line)
                : table.name + ", " + quote(account.name);
    Map<Term, List<BigDecimal>> own = new EnumMap<>(Term.class);
    account.enter(
        () ->
            account.terms.forEach(
                (term, values) -> {
                  List<BigDecimal> resolved =
                      resolve(term, values, rows, byPeriod.contains(term), place);
                  own.put(term, durations.inPeriods(term, resolved, values.unit, place));
                }));
    if (account.fault().isPresent()) {
      listings.addUnreadable(account.name, account.fault().get());
      return;
    }
    if (account.supply.size() > 0) {
      own.put(TermHeadings.SUPPLY, rows.placed(account.supply).toList());
    }
    listings.add(
        account.name,
        place,
        new Terms(own),
        rows.placed(account.demand),
        periods,
        file.options().get(Hint.PLAN_COLUMN).isPresent()
            ? rows.placed(account.plan).toList()
            : List.of());
  }

  private List<BigDecimal> resolve(
      Term term,
      TermValues values,
      TermValues.Rows rows,
      boolean calendar,
      Supplier<String> place) {
    Hint option = Hint.columnOf(term);
    if (values.mayMeanNone() && file.options().get(option).isEmpty()) {
      throw new BadItem(
          place.get()
              + ": a "
              + term.words()
              + " of 0 may mean none, or one that is free. Leave the cell empty for none, or name"
              + " its column with "
              + option.flag()
              + ".");
    }
    if (term == TermHeadings.RATE
        && values.unit.isEmpty()
        && file.options().get(option).isEmpty()
        && rows.joinsPeriods()) {
      throw new BadInputException(
          table.name
              + ": the "
              + term.words()
              + " may be for one row's date or for a whole period. If it is for a period, name its"
              + " column with "
              + option.flag()
              + ". If not, give a period's with "
              + Terms.option(term)
              + ".");
    }
    try {
      return values.resolve(rows, calendar, Optional.ofNullable(file.terms().values().get(term)));
    } catch (BadItem bad) {
      throw new BadItem(place.get() + ": " + bad.cause());
    }
  }

  /**
   * Costs that do not come one to a period are those of past sales, unless an option names them.
   */
  private void dropCostsOfSales(Function<Account, TermValues.Rows> rowsOf) {
    Term term = TermHeadings.COST_OF_SALES;
    if (layout.shape() != Layout.Shape.LONG
        || !layout.terms().containsKey(term)
        || file.options().get(Hint.columnOf(term)).isPresent()) {
      return;
    }
    if (accounts.stream()
        .anyMatch(
            account ->
                Optional.ofNullable(account.terms.get(term))
                    .filter(values -> !values.comesOneToAPeriod(rowsOf.apply(account)))
                    .isPresent())) {
      accounts.forEach(account -> account.terms.remove(term));
      origins.remove(term);
      file.notes()
          .accept(
              table.name
                  + ": column "
                  + table.name(layout.terms().getOrDefault(term, 0))
                  + " does not give each item one cost a period, so it is not used.");
    }
  }

  /** A plan is checked by its arrivals, which a lead time sets apart from its releases. */
  private void warnOfReleases(String planColumn) {
    boolean delayed =
        Stream.concat(origins.keySet().stream(), file.terms().values().keySet().stream())
            .anyMatch(term -> term.kind() == Term.Kind.PERIODS);
    if (delayed && Words.plain(planColumn).contains("release")) {
      file.notes()
          .accept(
              table.name
                  + ": the lots in "
                  + quote(planColumn)
                  + " were taken to arrive in their own periods. If they arrive a lead time later,"
                  + " check their receipts instead.");
    }
  }

  private String termsFrom(Set<Term> byPeriod, Durations durations) {
    return origins.entrySet().stream()
        .map(
            origin ->
                "; the "
                    + origin.getKey().words()
                    + (byPeriod.contains(origin.getKey()) ? " by period" : "")
                    + " from "
                    + origin.getValue().name()
                    + (origin.getKey().kind() == Term.Kind.PERIODS ? durations.how() : ""))
        .collect(joining());
  }
}
