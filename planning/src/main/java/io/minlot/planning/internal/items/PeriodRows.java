package io.minlot.planning.internal.items;

import static io.minlot.protocol.internal.BadInputException.quote;
import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.layout.DateParts;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.numbers.BadItem;
import io.minlot.planning.internal.numbers.TermValues;
import io.minlot.planning.internal.periods.Calendar;
import io.minlot.planning.internal.periods.PeriodOrder;
import io.minlot.planning.internal.periods.Timeline;
import io.minlot.planning.internal.sections.DataRows;
import io.minlot.planning.internal.sections.Section;
import io.minlot.planning.internal.values.Errors;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Quantities;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads a table whose rows are periods: one series, an item a column, or long rows of item, period
 * and quantity.
 */
final class PeriodRows {
  private final Ledger ledger;
  private final Table table;
  private final Layout layout;
  private final FileOptions options;
  private final Measures measures;
  private final Optional<DateParts> parts;
  private final boolean isLong;
  private final List<Integer> mayHoldMeasures;
  private final List<Integer> mayHoldReturns;

  /** The labels that an earlier reading found to be no periods, with what is wrong with each. */
  private final Map<String, String> strays;

  private final Map<String, Account> byKey = new HashMap<>();
  private final Map<String, Account> bySpelling = new HashMap<>();

  /** The periods as they first appear. An {@link Account} counts them by their place here. */
  private final List<String> labels = new ArrayList<>();

  private final Map<String, Integer> indexes = new HashMap<>();
  private final Sections sections;

  /** A row with no labels, which is a total if it comes last and adds up the others. */
  private Optional<Map.Entry<Row, Section>> unlabelled = Optional.empty();

  private String titledMeasure = "";
  private int indexed;
  private long repeats;
  private boolean respelled;
  private boolean unordered;

  private PeriodRows(Ledger ledger, Map<String, String> strays) {
    this.ledger = ledger;
    this.strays = strays;
    table = ledger.table;
    layout = ledger.layout;
    options = ledger.file.options();
    measures = new Measures(ledger);
    sections = new Sections(table, layout);
    // Blocks and records name each period again.
    isLong =
        layout.shape() == Layout.Shape.LONG
            || (layout.period() != Layout.NONE && (layout.hasRecords() || sections.nameItems()));
    parts = DateParts.of(table, layout.period());
    mayHoldMeasures = Doubts.mayHoldMeasures(table, layout, options);
    mayHoldReturns = Doubts.mayHoldReturns(table, layout, options);
    if (parts.isEmpty() && isLong) {
      DateParts.refuseRestarts(table, layout.period());
    }
  }

  /**
   * A label that is no period shows only among all the others, so its items take a second reading.
   */
  static List<Listing> read(Supplier<Ledger> ledgers) throws IOException {
    Map<String, String> strays = new HashMap<>();
    while (true) {
      PeriodRows rows = new PeriodRows(ledgers.get(), strays);
      DataRows.read(rows.table, rows.layout, rows.ledger.leftOut, rows::offer);
      rows.endUnlabelled();
      Map<String, String> found =
          rows.isLong && rows.ledger.accounts.size() > 1 && !rows.labels.isEmpty()
              ? rows.aboutPeriods(PeriodOrder::strays)
              : Map.of();
      if (found.isEmpty()) {
        return rows.close();
      }
      strays.putAll(found);
    }
  }

  private <T> T aboutPeriods(Function<PeriodOrder, T> question) {
    try {
      return question.apply(new PeriodOrder(table, layout, labels, options, ledger.file.notes()));
    } catch (BadInputException refusal) {
      throw refusal.at(periodPlace());
    }
  }

  private String periodPlace() {
    return layout.period() == Layout.NONE
        ? table.name
        : table.name + ", column " + table.name(layout.period());
  }

  private void offer(Row row, Section section) {
    unlabelled.ifPresent(earlier -> add(earlier.getKey(), earlier.getValue()));
    unlabelled = Optional.empty();
    int label =
        layout.period() != Layout.NONE
            ? layout.period()
            : layout.names().isEmpty() ? Layout.NONE : layout.names().get(0);
    if (label != Layout.NONE && row.cell(label).isEmpty()) {
      unlabelled = Optional.of(Map.entry(row, section));
    } else {
      add(row, section);
    }
  }

  private void endUnlabelled() {
    unlabelled.ifPresent(
        last -> {
          if (isTotal(last.getKey())) {
            ledger.leftOut.total(last.getKey().line());
          } else {
            add(last.getKey(), last.getValue());
          }
        });
  }

  private boolean isTotal(Row row) {
    List<Account> summed =
        layout.demand().size() > 1 ? ledger.accounts.stream().limit(1).toList() : ledger.accounts;
    Quantities total = new Quantities(1);
    try {
      ledger.numbers.add(total, 0, row, layout.demand().get(0), "demand");
    } catch (BadItem noNumber) {
      return false;
    }
    return layout.names().stream().allMatch(column -> row.cell(column).isEmpty())
        && Totals.addsUp(summed.stream().map(account -> account.demand).toList(), total);
  }

  private String label(Row row) {
    return parts.isPresent() ? parts.get().label(row) : row.cell(layout.period());
  }

  private void add(Row row, Section section) {
    Doubts.refuseMeasure(table, row, mayHoldMeasures);
    Doubts.refuseReturn(table, row, mayHoldReturns, this::isPositive);
    titledMeasure = section.title().isEmpty() ? titledMeasure : section.title();
    Optional<String> unowned = DataRows.tooLong(table, row).or(() -> whoseRowIsUnknown(row));
    if (unowned.isPresent()) {
      throw new BadInputException(unowned.get());
    }
    for (int series = 0; series < layout.demand().size(); series++) {
      add(accountOf(row, section, series), row, section, series);
    }
  }

  private boolean isPositive(Row row) {
    return row.cell(layout.demand().get(0)).matches("(?=.*[1-9])\\d.*\\d|[1-9]");
  }

  /** Any item may be missing such a row, so none can be planned. */
  private Optional<String> whoseRowIsUnknown(Row row) {
    for (int column : layout.names()) {
      if (row.cell(column).isEmpty()) {
        return Optional.of(table.place(row, column) + " is empty. Fill it in on every row.");
      }
    }
    return Doubts.badName(table, row, layout.names());
  }

  /**
   * {@code series} counts the columns of demand, of which there are several with an item a column.
   */
  private Account accountOf(Row row, Section section, int series) {
    String name = nameOf(row, section, series);
    Account account = bySpelling.get(name);
    if (account == null) {
      String key =
          Normalizer.normalize(name, Normalizer.Form.NFKC)
              .toLowerCase(Locale.ROOT)
              .replaceAll("\\s+", " ");
      account = byKey.computeIfAbsent(key, first -> ledger.open(name, List.of(), row, section, 0));
      respelled |= !account.name.equals(name);
      bySpelling.put(name, account);
    }
    return account;
  }

  private String nameOf(Row row, Section section, int series) {
    if (layout.names().size() == 1) {
      return row.cell(layout.names().get(0));
    }
    if (!layout.names().isEmpty()) {
      return layout.names().stream().map(row::cell).collect(joining(Names.BETWEEN));
    }
    return sections
        .itemOf(section)
        .orElse(
            table.header.isPresent()
                ? table.headings.get(layout.demand().get(series))
                : Integer.toString(series + 1));
  }

  private void add(Account account, Row row, Section section, int series) {
    int column = layout.demand().get(series);
    String label = label(row);
    String measure =
        layout.measure() == Layout.TITLES
            ? titledMeasure
            : layout.hasRecords() ? table.withUnit(row, row.cell(layout.measure())) : "";
    boolean noPeriod =
        layout.hasRecords() && label.isEmpty() && !measures.roleOf(measure).measure().isDemand();
    if (noPeriod || isDetail(label)) {
      measures.enter(account, row, noPeriod ? measure : label, List.of(), 0, column);
      return;
    }
    Optional<String> bad = badPeriod(row, label);
    if (bad.isPresent()) {
      account.spoil(table.place(row, layout.period()) + bad.get());
      return;
    }
    int period = periodOf(account, label, row);
    if (layout.hasRecords()) {
      measures.enter(account, row, measure, List.of(column), period, Layout.NONE);
    } else {
      sections.refuseRepeat(
          section, account, isLong || section.isFirst() ? period : firstWith(label, period));
      repeats += account.periods.get(period) ? 1 : 0;
      unordered |= period + 1 < account.periods.length();
    }
    account.firstPeriod = account.periods.isEmpty() ? period : account.firstPeriod;
    account.periods.set(period);
    account.enter(
        () -> {
          if (!layout.hasRecords()) {
            ledger.numbers.addDemand(account.demand, period, row, column);
          }
          if (!layout.plan().isEmpty()) {
            ledger.numbers.add(account.plan, period, row, layout.plan().get(series), "the lot");
          }
          ledger.enterTerms(account, row, period);
        });
  }

  /**
   * In a series each row is a period of its own, but under a new title its label may be an old one.
   */
  private int firstWith(String label, int period) {
    for (; indexed < labels.size(); indexed++) {
      indexes.putIfAbsent(labels.get(indexed), indexed);
    }
    return label.isEmpty() ? period : indexes.getOrDefault(label, period);
  }

  /** Such as "Setup cost" under the last week. */
  private boolean isDetail(String label) {
    return label.length() > 2
        && Character.isLetter(label.charAt(0))
        && !Character.isDigit(label.charAt(label.length() - 1))
        && !indexes.containsKey(label)
        && TermHeadings.resemblesATerm(label);
  }

  private Optional<String> badPeriod(Row row, String label) {
    if (Errors.isError(label)) {
      return Optional.of(": the period is " + quote(label) + ", which is " + Errors.advice(label));
    }
    if (isLong && row.cell(layout.period()).isEmpty()) {
      return Optional.of(" is empty. Fill it in on every row.");
    }
    return Optional.ofNullable(strays.get(label)).map(cause -> ": " + cause);
  }

  private int periodOf(Account account, String label, Row row) {
    int period = isLong ? indexes.getOrDefault(label, labels.size()) : account.periods.length();
    if (period == labels.size()) {
      labels.add(label);
      if (isLong) {
        indexes.put(label, period);
      }
    }
    ledger.checkSize(labels.size(), () -> table.place(row.line()));
    return period;
  }

  private List<Listing> close() {
    measures.finish();
    if (labels.isEmpty()) {
      throw new BadInputException(
          ledger.accounts.stream()
              .flatMap(account -> account.fault().stream())
              .findFirst()
              .orElse(table.name + " has no rows of demand. Add some."));
    }
    Timeline timeline = aboutPeriods(order -> isLong ? order.byLabel(unordered) : order.byRow());
    ledger.checkSize(timeline.length(), this::periodPlace);
    List<String> periods =
        layout.period() == Layout.NONE
            ? List.of()
            : timeline.labels(labels, options.get(Hint.PERIOD_LENGTH).isEmpty() || !isLong);
    new MergedRows(table, layout, options, this::label)
        .warnings(repeats > 0)
        .forEach(ledger.file.notes());
    if (respelled) {
      ledger
          .file
          .notes()
          .accept(
              table.name
                  + ": item names that differ only in letter case, width or spacing were taken as"
                  + " one.");
    }
    BitSet all = new BitSet();
    all.set(0, labels.size());
    return ledger.close(
        // Items whose rows have no period are as long as their rows.
        account ->
            new TermValues.Rows(
                timeline.places(),
                layout.period() == Layout.NONE ? account.periods.length() : timeline.length(),
                layout.hasRecords() ? all : account.periods,
                layout.hasRecords() ? timeline.places().indexOf(0) : account.firstPeriod),
        periods,
        new Calendar(
            periods.isEmpty() ? periods : labels,
            layout.period() == Layout.NONE ? "" : table.headings.get(layout.period()),
            isLong,
            options),
        summary(timeline, periods));
  }

  private String summary(Timeline timeline, List<String> periods) {
    int gaps = timeline.length() - Set.copyOf(timeline.places()).size();
    int items = ledger.accounts.size();
    String what =
        layout.names().isEmpty()
            ? items == 1
                ? "one series"
                : items
                    + (layout.demand().size() > 1
                        ? " items, an item a column,"
                        : " items, an item a block,")
            : DemandFile.count(items, "item")
                + " named in "
                + table.names(layout.names())
                + ", in long rows,";
    return what
        + " of "
        + timeline.length()
        + " "
        + timeline.step()
        + (periods.isEmpty()
            ? ""
            : " (" + quote(periods.get(0)) + " to " + quote(periods.get(periods.size() - 1)) + ")")
        + " from column "
        + table.names(layout.demand())
        + (repeats > 0 ? ", adding up " + DemandFile.count(repeats, "repeated row") : "")
        + (gaps > 0 ? ", with no demand in " + gaps + " that no row has" : "");
  }
}
