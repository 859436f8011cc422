package io.minlot.planning.internal.sections;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.Measure;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Line;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.Errors;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A table's rows of demand, in their sections: without totals, titles, headers or a footer. */
public final class DataRows {
  private static final int LONGEST_FOOTER = 50;
  private static final Pattern PROSE =
      Pattern.compile("(?s).*:.*|[^\\p{L}\\p{N}].*|(\\S+\\s+){2}.*");
  private static final Pattern PAGE = Pattern.compile("(page|seite|pagina)\\b.*|");

  private final Table table;
  private final Layout layout;
  private final LeftOut leftOut;
  private final BiConsumer<Row, Section> reader;
  private final boolean wide;

  /** Whether its reader tells titles from rows, by the column of measures. */
  private final boolean wideRecords;

  private final int firstDemand;
  private final Set<String> topTitles;

  /** Rows with no numbers, which what follows them shows to be data, titles or a footer. */
  private final Deque<Row> held = new ArrayDeque<>();

  private Section section;
  private long count;
  private boolean afterGap;
  private boolean skippedBlank;

  /** Whether the row before was a total. */
  private boolean underTotal;

  private DataRows(Table table, Layout layout, LeftOut leftOut, BiConsumer<Row, Section> reader) {
    this.table = table;
    this.layout = layout;
    this.leftOut = leftOut;
    this.reader = reader;
    wide = layout.shape() == Layout.Shape.WIDE;
    wideRecords = wide && layout.measure() >= 0;
    firstDemand = Collections.min(layout.demand());
    topTitles = table.titles.stream().map(DataRows::wordsOf).collect(Collectors.toSet());
    section = new Section(0, titleAmong(table.titles));
  }

  /** Throws {@link AnotherTable} where other headings start. */
  public static void read(
      Table table, Layout layout, LeftOut leftOut, BiConsumer<Row, Section> reader)
      throws IOException {
    DataRows rows = new DataRows(table, layout, leftOut, reader);
    table.scan(
        row -> {
          rows.offer(row);
          return true;
        });
    rows.finish();
  }

  /** What is wrong with a line of text that has more cells than the header. */
  public static Optional<String> tooLong(Table table, Row row) {
    return row.width() > table.headings.size() && table.rows.separator().isPresent()
        ? Optional.of(
            table.place(row.line())
                + " has "
                + row.width()
                + " cells, but the header has "
                + table.headings.size()
                + ". Put quotes around any cell that holds the separator, and name every column.")
        : Optional.empty();
  }

  private void offer(Row row) {
    boolean hasNumber = hasNumber(row);
    if (!hasNumber && (isRule(row) || isUnits(row))) {
      return;
    }
    if (isHeaderAgain(row)) {
      release(this::isText);
      String label = row.cell(0).equalsIgnoreCase(table.headings.get(0)) ? "" : row.cell(0);
      startSection(row.line(), label);
    } else if (!wideRecords && (isTotal(row) || isSummary(row))) {
      leftOut.total(row.line());
      underTotal = true;
    } else if (isOtherHeader(row, hasNumber) || (!hasNumber && !(wideRecords && held.isEmpty()))) {
      held.add(row);
      if (held.size() > LONGEST_FOOTER) {
        pass(held.remove());
      }
    } else {
      if (!held.isEmpty()) {
        endHeldRowsWithData();
      }
      pass(row);
    }
  }

  private void endHeldRowsWithData() {
    for (Row row : held) {
      if (isOtherHeader(row, hasNumber(row))) {
        throw new AnotherTable(row.line());
      }
    }
    release(
        row ->
            isText(row)
                && row.filled().size() == 1
                && table.headings.size() > 1
                && ((row.afterGap() && !afterGap) || isMeasure(row))
                && held.stream().allMatch(later -> later.filled().size() == 1 && isText(later)));
    if (!held.isEmpty()) {
      startSection(held.getLast().line(), "");
    }
  }

  /** Passes the held rows on as data, up to the first that a test picks out. */
  private void release(Predicate<Row> stop) {
    while (!held.isEmpty() && !stop.test(held.element())) {
      pass(held.remove());
    }
  }

  /** The held rows are its titles. Those that each page repeats say nothing. */
  private void startSection(long line, String label) {
    held.forEach(title -> leftOut.title(title.line()));
    String title =
        titleAmong(
            held.stream()
                .filter(
                    row ->
                        layout.measure() == Layout.TITLES
                            || Section.itemIn(Section.titleOf(row)).isPresent()
                            || !(topTitles.contains(wordsOf(row))
                                || PAGE.matcher(wordsOf(row)).matches()))
                .toList());
    held.clear();
    Section next = new Section(line, label.isEmpty() ? title : label);
    if (!layout.hasRecords()
        && !next.title().isEmpty()
        && next.isOfMoney() != section.isOfMoney()) {
      throw new AnotherTable(line);
    }
    section = next;
  }

  /** The one that names an item, or else the last. */
  private static String titleAmong(List<Row> rows) {
    return rows.stream()
        .map(Section::titleOf)
        .reduce((first, later) -> Section.itemIn(first).isPresent() ? first : later)
        .orElse("");
  }

  private static String wordsOf(Row row) {
    return Words.plain(String.join(" ", row.cells()).replaceAll("\\d", ""));
  }

  private void pass(Row row) {
    refuseStray(row);
    underTotal = false;
    reader.accept(row, section);
    afterGap = count++ > 0 && row.afterGap();
    skippedBlank |= afterGap;
  }

  private void finish() {
    release(this::isText);
    if (count == 0) {
      throw new BadInputException(
          table.name + " has only totals and text. Add the rows of demand.");
    }
    if (!held.isEmpty()) {
      leftOut.footer(held.element().line());
    }
    if (skippedBlank && table.headings.size() == 1) {
      leftOut.emptyLines();
    }
  }

  private boolean hasNumber(Row row) {
    for (int column : layout.demand()) {
      String cell = row.cell(column);
      if (!cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || DecimalMark.eitherReads(cell))) {
        return true;
      }
    }
    return false;
  }

  /** A block may have its item's name in the corner. Under 1, 2, 3 that may also be demand. */
  private boolean isHeaderAgain(Row row) {
    if (!row.cell(firstDemand).equalsIgnoreCase(table.headings.get(firstDemand))) {
      return false;
    }
    return table.repeatsHeader(row, 0)
        || (wide
            && table.repeatsHeader(row, firstDemand)
            && (wideRecords
                ? Measure.of(row.cell(layout.measure())) == Measure.UNKNOWN
                : !Decimals.isDigits(row.cell(firstDemand))
                    || (row.afterGap()
                        && !afterGap
                        && !table.isNamed(0, Words.ITEM)
                        && !table.headings.get(0).isEmpty())));
  }

  /** Known headings or a list of periods, in a row that is set off or has no numbers. */
  private boolean isOtherHeader(Row row, boolean hasNumber) {
    boolean setOff = row.afterGap() || !held.isEmpty();
    if (hasNumber
        && !setOff
        && (table.header.isEmpty()
            || !row.cell(0).equals(table.headings.get(0))
            || row.cell(0).isEmpty())) {
      return false;
    }
    if (row.filled().size() < 2
        || (!wide && PeriodLabel.of(row.cell(layout.period())).isPresent())
        || (wideRecords && Measure.of(row.cell(layout.measure())) != Measure.UNKNOWN)) {
      return false;
    }
    Line line = Line.of(row, wideRecords && row.afterGap() ? "demand" : "");
    return !line.isData()
        && line.names() > (setOff ? 0 : 1)
        && (wide || !hasNumber)
        && (setOff || wide || line.names() > 2)
        && (hasNumber
            || layout.demand().stream().anyMatch(column -> !Row.isBlank(row.cell(column)))
            || row.width() <= firstDemand);
  }

  /** A row of dashes, where rows of demand have a label. */
  private boolean isRule(Row row) {
    return (!layout.names().isEmpty() || layout.period() != Layout.NONE || wideRecords)
        && row.cells().stream()
            .allMatch(cell -> cell.chars().allMatch(sign -> "-–=_+:".indexOf(sign) >= 0));
  }

  private boolean isUnits(Row row) {
    return !section.isFirst()
        && row.line() == section.line() + 1
        && topTitles.contains(wordsOf(row));
  }

  /** By its words alone. A pivot table's "Hinge Total" has no period. */
  private boolean isTotal(Row row) {
    String period = row.cell(layout.period());
    if (layout.shape() == Layout.Shape.LONG
        && !period.isEmpty()
        && Character.isDigit(period.charAt(period.length() - 1))) {
      return (Character.isLetter(period.charAt(0))
              && period.length() > 6
              && Words.WITH_TOTAL.match(period))
          || (!layout.names().isEmpty() && isNamedTotal(row.cell(layout.names().get(0))));
    }
    List<Integer> labels = new ArrayList<>(layout.names());
    labels.add(layout.period());
    labels.add(firstDemand == 0 || layout.measure() == 0 ? Layout.NONE : 0);
    return labels.stream()
            .distinct()
            .map(row::cell)
            .anyMatch(
                label ->
                    !label.isEmpty()
                        && (Words.TOTAL.match(label)
                            || (!wide
                                && layout.period() != Layout.NONE
                                && period.isEmpty()
                                && Words.WITH_TOTAL.match(label))))
        || (!period.isEmpty() && Words.WITH_TOTAL.match(period));
  }

  /** Such as "Max" or "Last year", where no item or no period can be meant. */
  private boolean isSummary(Row row) {
    return wide
        ? count > 0
            && (underTotal || (row.afterGap() && !afterGap))
            && Words.SUMMARY.match(row.filled().get(0))
        : layout.shape() == Layout.Shape.SERIES
            && count > 0
            && isWord(row.cell(layout.period()))
            && Words.SUMMARY.match(row.cell(layout.period()));
  }

  /** Beside a period, where "All" and "Mean" may well be items. */
  private static boolean isNamedTotal(String item) {
    return item.length() > 4
        && "TtGgSs".indexOf(item.charAt(0)) >= 0
        && isWord(item)
        && Words.TOTAL.match(item)
        && Words.WITH_TOTAL.match(item);
  }

  private static boolean isWord(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(cell.length() - 1));
  }

  /** Under a series' total or a gap, a label that is no period may be a remark or a slip. */
  private void refuseStray(Row row) {
    String label = row.cell(layout.period());
    if (layout.shape() == Layout.Shape.SERIES
        && count > 0
        && (underTotal || row.afterGap())
        && isWord(label)
        && PeriodLabel.of(label).isEmpty()
        && !TermHeadings.resemblesATerm(label)
        && PeriodLabel.of(table.sample.get(0).cell(layout.period())).isPresent()) {
      throw new BadInputException(
          table.place(row, layout.period())
              + ": "
              + quote(label)
              + " is no period like the others. Mend it, or remove its row. To take each row as a"
              + " period, use --period-column none.");
    }
  }

  private static boolean isMeasure(Row row) {
    return row.filled().size() == 1 && Measure.of(row.filled().get(0)) != Measure.UNKNOWN;
  }

  /** Whether a held row reads as a title or a footer, and not as an item or a period. */
  private boolean isText(Row row) {
    String label = row.filled().get(0);
    boolean labelOnly =
        layout.demand().stream().map(row::cell).allMatch(Row::isBlank)
            || table.headings.size() == 1;
    return !hasNumber(row)
        && PeriodLabel.of(row.cell(layout.period())).isEmpty()
        && !Row.isBlank(label)
        && !Errors.isError(row.cell(firstDemand))
        && (row.afterGap()
            || isMeasure(row)
            || (labelOnly && !Words.MISSING.match(label) && PROSE.matcher(label).matches()));
  }
}
