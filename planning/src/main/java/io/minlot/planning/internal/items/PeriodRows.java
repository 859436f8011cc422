package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Limits;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.layout.DateParts;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.values.Quantities;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Reads a table whose rows are periods: one series, an item a column, or long rows of item, period
 * and quantity.
 */
final class PeriodRows {
  private final Table table;
  private final Layout layout;
  private final Numbers numbers;
  private final FileOptions options;
  private final Consumer<String> notes;
  private final Optional<DateParts> parts;
  private final Map<String, Account> accounts = new LinkedHashMap<>();
  private final Map<String, Account> bySpelling = new HashMap<>();

  /**
   * The periods as they first appear. An {@link Account} is indexed by their place in this list.
   */
  private final List<String> labels = new ArrayList<>();

  private final Map<String, Integer> indexes = new HashMap<>();
  private long repeats;
  private long respelled;
  private boolean unordered;

  /** What the rows say about one item. */
  private static final class Account {
    final String name;
    final Quantities demand = new Quantities();
    final Quantities plan = new Quantities();
    final BitSet seen = new BitSet();

    /** Each term's values by period. One that cannot vary has its value under period 0. */
    final Map<Term, Map<Integer, BigDecimal>> terms = new EnumMap<>(Term.class);

    Account(String name) {
      this.name = name;
    }
  }

  PeriodRows(
      Table table, Layout layout, Numbers numbers, FileOptions options, Consumer<String> notes) {
    this.table = table;
    this.layout = layout;
    this.numbers = numbers;
    this.options = options;
    this.notes = notes;
    parts = DateParts.of(table, layout.period());
    if (parts.isEmpty() && layout.shape() == Layout.Shape.LONG) {
      DateParts.refuseRestarts(table, layout.period());
    }
  }

  List<Listing> read(Terms stated) throws IOException {
    DataRows.read(table, layout, options, notes, this::add);
    Timeline timeline;
    try {
      PeriodOrder order = new PeriodOrder(table, layout, labels, options, notes);
      timeline = layout.shape() == Layout.Shape.LONG ? order.byLabel(unordered) : order.byRow();
      Limits.check(accounts.size(), timeline.length());
    } catch (BadInputException refusal) {
      throw refusal.at(
          layout.period() == Layout.NONE
              ? table.name
              : table.name + ", column " + table.name(layout.period()));
    }
    List<String> periods =
        layout.period() == Layout.NONE
            ? List.of()
            : timeline.labels(
                labels,
                options.get(Hint.PERIOD_LENGTH).isEmpty() || layout.shape() != Layout.Shape.LONG);
    report(timeline, periods);

    bySpelling.clear();
    List<Listing> items = new ArrayList<>();
    for (Iterator<Account> each = accounts.values().iterator(); each.hasNext(); each.remove()) {
      items.add(listing(each.next(), timeline, periods, stated));
    }
    return items;
  }

  private String label(Row row) {
    return parts.map(found -> found.label(row)).orElse(row.cell(layout.period()));
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("\\s+", " ");
  }

  private void add(Row row) {
    for (int column :
        List.of(
            layout.item(), layout.shape() == Layout.Shape.LONG ? layout.period() : Layout.NONE)) {
      if (column != Layout.NONE && row.cell(column).isEmpty()) {
        throw new BadInputException(
            table.place(row, column) + " is empty. Fill it in on every row.");
      }
    }
    for (int series = 0; series < layout.demand().size(); series++) {
      add(row, series);
    }
  }

  /**
   * {@code series} counts the columns of demand, of which there are several with an item a column.
   */
  private void add(Row row, int series) {
    int column = layout.demand().get(series);
    String name =
        layout.item() != Layout.NONE
            ? row.cell(layout.item())
            : table.hasHeader ? table.headings.get(column) : Integer.toString(series + 1);
    Account account =
        bySpelling.computeIfAbsent(
            name, spelling -> accounts.computeIfAbsent(key(name), key -> new Account(name)));
    respelled += account.name.equals(name) ? 0 : 1;
    String label = label(row);
    int index =
        layout.shape() == Layout.Shape.LONG
            ? indexes.computeIfAbsent(label, unseen -> labels.size())
            : account.seen.length();
    if (index == labels.size()) {
      labels.add(label);
    }
    repeats += account.seen.get(index) ? 1 : 0;
    unordered |= index + 1 < account.seen.length();
    account.seen.set(index);

    BigDecimal demand = numbers.demand(row, column);
    List<BigDecimal> lot =
        layout.plan().isEmpty() ? List.of() : List.of(numbers.lot(row, layout.plan().get(series)));
    Terms terms = layout.terms().isEmpty() ? Terms.NONE : numbers.terms(row, layout.terms());
    try {
      Limits.check(accounts.size(), labels.size());
      account.demand.add(index, demand);
      lot.forEach(quantity -> account.plan.add(index, quantity));
      terms
          .values()
          .forEach(
              (term, values) -> {
                BigDecimal value = values.get(0);
                BigDecimal earlier =
                    account
                        .terms
                        .computeIfAbsent(term, unseen -> new HashMap<>())
                        .putIfAbsent(term.mayVary() ? index : 0, value);
                if (earlier != null && earlier.compareTo(value) != 0) {
                  throw new BadInputException(
                      "the "
                          + term.words()
                          + " of "
                          + quote(name)
                          + " is "
                          + value.toPlainString()
                          + ", but was "
                          + earlier.toPlainString()
                          + " on an earlier row. Give one value.");
                }
              });
    } catch (BadInputException refusal) {
      throw refusal.at(table.place(row));
    }
  }

  private Listing listing(Account account, Timeline timeline, List<String> periods, Terms stated) {
    // Items whose rows have no period are as long as their rows.
    int length = layout.shape() == Layout.Shape.LONG ? timeline.length() : account.seen.length();
    List<Integer> places =
        timeline.places().subList(0, layout.shape() == Layout.Shape.LONG ? labels.size() : length);
    try {
      Map<Term, List<BigDecimal>> own = new EnumMap<>(Term.class);
      account.terms.forEach((term, values) -> own.put(term, placed(term, values, places, length)));
      return Listing.of(
          account.name,
          new Terms(own).or(stated),
          account.demand.placed(places, length),
          periods,
          layout.plan().isEmpty()
              ? Optional.empty()
              : Optional.of(account.plan.placed(places, length)));
    } catch (BadInputException refusal) {
      throw refusal.at(table.name + ", " + quote(account.name));
    }
  }

  private static List<BigDecimal> placed(
      Term term, Map<Integer, BigDecimal> values, List<Integer> places, int length) {
    if (Set.copyOf(values.values()).size() < 2) {
      return values.values().stream().limit(1).toList();
    }
    SortedMap<Integer, BigDecimal> byPlace = new TreeMap<>();
    values.forEach((index, value) -> byPlace.put(places.get(index), value));
    if (byPlace.size() < length || byPlace.size() < values.size()) {
      throw new BadInputException(
          "its "
              + term.words()
              + " varies, but not every period has exactly one. Give each period a row with its"
              + " value.");
    }
    return List.copyOf(byPlace.values());
  }

  private void report(Timeline timeline, List<String> periods) {
    if (repeats > 0) {
      Doubts.unlikeRows(table, layout, this::label).ifPresent(notes);
    }
    if (respelled > 0) {
      notes.accept(
          table.name
              + ": item names that differ only in letter case, width or spacing were taken as"
              + " one.");
    }
    int gaps = timeline.length() - Set.copyOf(timeline.places()).size();
    String what =
        layout.item() == Layout.NONE
            ? (layout.demand().size() == 1
                ? "one series"
                : accounts.size() + " items, an item a column,")
            : DemandFile.count(accounts.size(), "item")
                + " named in "
                + table.name(layout.item())
                + ", in long rows,";
    notes.accept(
        table.name
            + ": read "
            + what
            + " of "
            + timeline.length()
            + " "
            + timeline.step()
            + (periods.isEmpty()
                ? ""
                : " ("
                    + quote(periods.get(0))
                    + " to "
                    + quote(periods.get(periods.size() - 1))
                    + ")")
            + " from column "
            + table.names(layout.demand())
            + (repeats > 0 ? ", adding up " + DemandFile.count(repeats, "repeated row") : "")
            + (gaps > 0 ? ", with no demand in " + gaps + " that no row has" : "")
            + DemandFile.termsFrom(table, layout));
  }
}
