package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.headings.TermNotes;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.numbers.TermValues;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Quantities;
import io.minlot.solver.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Enters the rows of records, each by its label: the demand, a term, the user's plan, or nothing.
 */
final class Measures {
  private static final Pattern OPENING = Pattern.compile("(opening|initial|start|begin|anfang).*");
  private static final int LABELS_SHOWN = 12;

  private final Ledger ledger;
  private final Table table;
  private final FileOptions options;
  private final Map<String, Role> roles = new HashMap<>();
  private final Map<Account, Demand> demands = new HashMap<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private final Set<Hint> optionsMet = new HashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /**
   * @param term what it gives, unless an option has turned that off
   * @param option the one that names it
   */
  record Role(Measure measure, Optional<Term> term, Optional<Hint> option) {}

  /** The row that an item's demand is taken from, and another with as good a claim. */
  private record Demand(String label, Measure measure, Optional<String> rival) {}

  Measures(Ledger ledger) {
    this.ledger = ledger;
    table = ledger.table;
    options = ledger.file.options();
  }

  Role roleOf(String label) {
    return roles.computeIfAbsent(label, this::findRole);
  }

  private boolean names(Hint option, String label) {
    boolean named =
        options.get(option).filter(name -> Words.plain(name).equals(Words.plain(label))).isPresent()
            && !options.isNone(option);
    if (named) {
      optionsMet.add(option);
    }
    return named;
  }

  private Role findRole(String label) {
    if (names(Hint.DEMAND_ROW, label)) {
      return new Role(Measure.GROSS_DEMAND, Optional.empty(), Optional.of(Hint.DEMAND_ROW));
    }
    if (names(Hint.PLAN_COLUMN, label)) {
      return new Role(Measure.RESULT, Optional.empty(), Optional.of(Hint.PLAN_COLUMN));
    }
    for (Term term : TermHeadings.terms()) {
      if (names(Hint.columnOf(term), label)) {
        return new Role(Measure.TERM, Optional.of(term), Optional.of(Hint.columnOf(term)));
      }
    }
    Measure measure = Measure.of(label);
    Optional<Term> term =
        measure == Measure.PROJECTED_STOCK
            ? Optional.of(TermHeadings.STOCK)
            : TermHeadings.of(label).map(TermHeadings.Heading::term);
    return new Role(
        measure.isDemand() && options.get(Hint.DEMAND_ROW).isPresent() ? Measure.RESULT : measure,
        term.filter(found -> isOpen(found, label, measure)),
        Optional.empty());
  }

  /** A row that only its label marks as a term gives way to a column and to an option. */
  private boolean isOpen(Term term, String label, Measure measure) {
    if (options.get(Hint.columnOf(term)).isPresent() || ledger.layout.terms().containsKey(term)) {
      return false;
    }
    if (ledger.file.terms().has(term) && measure == Measure.TERM) {
      notes.add(TermNotes.givesWay(table.name, term, "row " + quote(label)));
    }
    return !ledger.file.terms().has(term);
  }

  /**
   * Enters a row's cells, whose periods count up from {@code period}.
   *
   * @param own the cell that may hold a value for no period, or {@link Layout#NONE}
   */
  void enter(Account account, Row row, String label, List<Integer> columns, int period, int own) {
    Role role = roleOf(label);
    boolean used = true;
    if (role.measure.isDemand() && isItsDemand(account, label, role.measure)) {
      account.enter(() -> enterDemand(account, row, columns, period, own));
    } else if (role.option.equals(Optional.of(Hint.PLAN_COLUMN))) {
      account.enter(
          () -> {
            for (int index = 0; index < columns.size(); index++) {
              ledger.numbers.add(account.plan, period + index, row, columns.get(index), "the lot");
            }
          });
    } else if (role.term.isPresent()
        && !hasFigureOnlyElsewhere(row, columns, own)
        && isInput(role, label, row, columns, own)) {
      Term term = role.term.get();
      ledger.readsFromRows(term, label);
      account.enter(() -> enterTerm(account, term, row, columns, period, own));
    } else {
      used = false;
    }
    if (!used && leftOut.size() < LABELS_SHOWN) {
      leftOut.add(label);
    }
  }

  private boolean hasFigureOnlyElsewhere(Row row, List<Integer> columns, int own) {
    return columns.size() > 1
        && Row.isBlank(row.cell(own))
        && columns.stream().map(row::cell).allMatch(Row::isBlank)
        && IntStream.range(ledger.layout.measure() + 1, row.width())
            .anyMatch(
                column ->
                    !ledger.layout.terms().containsValue(column)
                        && row.cell(column).matches("[\\d.,]*[1-9][\\d.,]*"));
  }

  /** Gross requirements outrank their parts. */
  private boolean isItsDemand(Account account, String label, Measure measure) {
    Demand earlier = demands.get(account);
    if (earlier == null || (measure == Measure.GROSS_DEMAND && earlier.measure != measure)) {
      if (earlier != null) {
        leftOut.add(earlier.label);
        account.demand = new Quantities(0);
      }
      demands.put(account, new Demand(label, measure, Optional.empty()));
      return true;
    }
    boolean same = earlier.label.equalsIgnoreCase(label);
    if (!same && earlier.measure == measure) {
      demands.put(account, new Demand(earlier.label, measure, Optional.of(label)));
    }
    return same;
  }

  /** What is past due is owed in the first period. */
  private void enterDemand(Account account, Row row, List<Integer> columns, int period, int own) {
    for (int index = 0; index < columns.size(); index++) {
      ledger.numbers.addDemand(account.demand, period + index, row, columns.get(index));
    }
    if (own != Layout.NONE && own == ledger.layout.start()) {
      ledger.numbers.add(account.demand, 0, row, own, "demand");
    }
  }

  /** A row of stock with a figure for each period follows from a plan, except where it starts. */
  private boolean isInput(Role role, String label, Row row, List<Integer> columns, int own) {
    if (!role.term.equals(Optional.of(TermHeadings.STOCK))
        || role.option.isPresent()
        || !Row.isBlank(row.cell(own))) {
      return true;
    }
    boolean running = columns.stream().skip(1).anyMatch(column -> !Row.isBlank(row.cell(column)));
    if (role.measure == Measure.PROJECTED_STOCK
        || !running
        || OPENING.matcher(Words.plain(label)).matches()) {
      return role.measure != Measure.PROJECTED_STOCK;
    }
    if (TermHeadings.of(label).filter(TermHeadings.Heading::sure).isPresent()) {
      String option = Hint.columnOf(TermHeadings.STOCK).flag();
      throw new BadInputException(
          table.place(row.line())
              + ": "
              + quote(label)
              + " may be the stock before each period or after it. To start with its first figure,"
              + " name it with "
              + option
              + ". To leave it out, use "
              + option
              + " none.");
    }
    return false;
  }

  private void enterTerm(
      Account account, Term term, Row row, List<Integer> columns, int period, int own) {
    boolean noPeriods = columns.stream().allMatch(column -> Row.isBlank(row.cell(column)));
    boolean stock = term == TermHeadings.STOCK;
    boolean hasOwn =
        (noPeriods || stock || term == TermHeadings.SUPPLY)
            && ledger.enterTerm(account, term, row, own, TermValues.OWN);
    for (int index = 0;
        index < (stock ? Math.min(hasOwn ? 0 : 1, columns.size()) : columns.size());
        index++) {
      ledger.enterTerm(account, term, row, columns.get(index), period + index);
    }
  }

  /** Enters details such as "Lead time, 2", wherever in a row of titles they stand. */
  void enterDetails(Account account, Row row) {
    for (int column = 0; column < row.width(); column++) {
      String label = row.cell(column);
      if (column + 1 < table.headings.size() && isDetail(row, column)) {
        enter(account, row, label, List.of(), 0, column + 1);
      } else if (Doubts.mayStateATerm(row, column)) {
        leftOut.add(label);
      }
    }
  }

  private boolean isDetail(Row row, int column) {
    return roleOf(row.cell(column)).term.filter(term -> term != TermHeadings.SUPPLY).isPresent()
        && row.cell(column + 1).matches("[-(]?\\d.*");
  }

  /** The label of its row of demand. */
  Optional<String> demandRowOf(Account account) {
    return Optional.ofNullable(demands.get(account)).map(Demand::label);
  }

  boolean hasDemand(Account account) {
    return demands.containsKey(account);
  }

  /** Says what was left out, and asks where an item's demand is in doubt. */
  void finish() {
    Stream.concat(
            Stream.of(Hint.DEMAND_ROW, Hint.PLAN_COLUMN),
            TermHeadings.terms().stream()
                .filter(term -> !ledger.layout.terms().containsKey(term))
                .map(Hint::columnOf))
        .filter(
            option ->
                ledger.layout.hasRecords()
                    && !(option.equals(Hint.PLAN_COLUMN) && !ledger.layout.plan().isEmpty()))
        .filter(
            option ->
                options.get(option).isPresent()
                    && !options.isNone(option)
                    && !optionsMet.contains(option))
        .findFirst()
        .ifPresent(
            option -> {
              throw new BadInputException(
                  table.name
                      + " has no column or row "
                      + quote(options.get(option).orElseThrow())
                      + ". For "
                      + option.flag()
                      + ", choose from "
                      + quoted(new TreeSet<>(roles.keySet()))
                      + ".");
            });
    for (Account account : ledger.layout.hasRecords() ? ledger.accounts : List.<Account>of()) {
      Demand demand = demands.get(account);
      if (demand == null) {
        account.spoil(
            table.place(account.line)
                + ": "
                + quote(account.name)
                + " has no row of demand. Add one, or name it with --demand-row.");
      } else if (demand.rival.isPresent()) {
        throw Doubts.askForDemandRow(table, demand.label, demand.rival.get());
      }
    }
    notes.forEach(ledger.file.notes());
    if (!leftOut.isEmpty()) {
      ledger.file.notes().accept(TermNotes.unused(table.name, "row " + quoted(leftOut)));
    }
  }

  private static String quoted(Set<String> labels) {
    return labels.stream().limit(LABELS_SHOWN).map(BadInputException::quote).collect(joining(", "));
  }
}
