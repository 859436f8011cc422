package io.minlot.planning.internal.numbers;

import static io.minlot.protocol.internal.BadInputException.quote;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.cells.Row;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.values.DecimalMark;
import io.minlot.planning.internal.values.Errors;
import io.minlot.planning.internal.values.Span;
import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Quantities;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a table's cells into numbers, all under one decimal mark. A bad cell is a {@link BadItem}.
 */
public final class Numbers {
  private static final Pattern CURRENCY =
      Pattern.compile("^(\\p{Sc}|EUR|USD|GBP|CHF)\\h?|\\h?(\\p{Sc}|EUR|USD|GBP|CHF)$");
  private static final Pattern DURATION = Pattern.compile("<?([\\d.,]+)\\h?(\\p{L}+)>?");

  /** As Python programs such as frePPLe write them. */
  private static final Pattern WHOLE_DAYS = Pattern.compile("^(\\d+)(?: days?,?)? 0?0:00:00$");

  private static final Pattern NO_LIMIT =
      Pattern.compile("(?i)none|null|unlimited|no limit|inf(inity)?|∞");

  /** Longer numbers may carry a spreadsheet's noise, which {@link Decimals#fromFile} drops. */
  private static final int SHORT_NUMBER = 15;

  private final Table table;
  private final List<Integer> columns;
  private final boolean markIsStated;
  private Optional<DecimalMark> mark;
  private String doubt = "";
  private long emptyCells;

  /** A term's value, with the length of time that its cell names, as "14 days" and "2W" do. */
  public record Value(BigDecimal number, Optional<Span> unit) {}

  public Numbers(Table table, List<Integer> columns, Optional<DecimalMark> stated) {
    this.table = table;
    this.columns = columns;
    mark = stated;
    markIsStated = stated.isPresent();
  }

  public long emptyCells() {
    return emptyCells;
  }

  public void addDemand(Quantities demand, int period, Row row, int column) {
    long whole = row.wholeNumber(column);
    if (whole >= 0) {
      demand.add(period, whole, 0);
    } else {
      addOtherDemand(demand, period, row, column);
    }
  }

  private void addOtherDemand(Quantities demand, int period, Row row, int column) {
    if (column >= row.cells().size() && table.rows.separator().isPresent()) {
      throw new BadItem(
          table.place(row.line())
              + " ends before column "
              + table.name(column)
              + ". Complete the line, or remove it.");
    }
    emptyCells += Row.isBlank(row.cell(column)) ? 1 : 0;
    add(demand, period, row, column, "demand");
  }

  /** Adds a quantity that may be negative: demand with its returns, or a lot of the user's plan. */
  public void add(Quantities sums, int period, Row row, int column, String what) {
    String text = row.cell(column);
    if (!row.merged().isEmpty() && DecimalMark.eitherReads(row.merged().getOrDefault(column, ""))) {
      throw new BadItem(
          table.place(row, column)
              + " is merged with another, so its share of "
              + what
              + " is unknown. Give each cell its own number.");
    }
    if (!addShort(sums, period, text, row, column)) {
      sums.add(
          period, Row.isBlank(text) ? BigDecimal.ZERO : read(row, column, text, what, true, ""));
    }
  }

  /** Nearly every cell is a few digits and at most the decimal mark, which needs no objects. */
  private boolean addShort(Quantities sums, int period, String text, Row row, int column) {
    if (text.length() > SHORT_NUMBER) {
      return false;
    }
    long digits = 0;
    int point = -1;
    for (int index = 0; index < text.length(); index++) {
      char sign = text.charAt(index);
      if (sign >= '0' && sign <= '9') {
        digits = 10 * digits + (sign - '0');
      } else if (point < 0
          && index > 0
          && (sign == '.' || sign == ',')
          && (row.typed().get(column) || sign == mark().sign())) {
        point = index;
      } else {
        return false;
      }
    }
    sums.add(period, digits, point < 0 ? 0 : text.length() - 1 - point);
    return true;
  }

  /** Empty where the cell gives the term no value. */
  public Optional<Value> term(Term term, Row row, int column) {
    String text = row.merged().getOrDefault(column, row.cell(column));
    if (Row.isBlank(text)) {
      return Optional.empty();
    }
    if (!term.choices().isEmpty()) {
      return Optional.of(new Value(choice(term, text, row, column), Optional.empty()));
    }
    if (Decimals.isDigits(text)) {
      return Optional.of(new Value(BigDecimal.valueOf(Long.parseLong(text)), Optional.empty()));
    }
    if (term.isLimit() && NO_LIMIT.matcher(text).matches()) {
      return Optional.of(new Value(Terms.NO_LIMIT, Optional.empty()));
    }
    Matcher duration = DURATION.matcher(WHOLE_DAYS.matcher(text).replaceFirst("$1 days"));
    Optional<Span> unit =
        term.kind() == Term.Kind.PERIODS && duration.matches()
            ? Span.named(duration.group(2))
            : Optional.empty();
    boolean cost = term.kind() == Term.Kind.COST_A_LOT || term.kind() == Term.Kind.COST_A_UNIT;
    return Optional.of(
        new Value(
            read(
                row,
                column,
                unit.isPresent() ? duration.group(1) : cost ? figure(text) : text,
                "the " + term.words(),
                term == TermHeadings.STOCK,
                " To plan without it, use " + Hint.columnOf(term).flag() + " none."),
            unit));
  }

  private BigDecimal choice(Term term, String text, Row row, int column) {
    int place = term.choices().indexOf(Words.plain(text));
    if (place < 0) {
      throw new BadItem(
          table.place(row, column)
              + ": the "
              + term.words()
              + " is "
              + quote(text)
              + ". Choose from "
              + String.join(", ", term.choices())
              + ".");
    }
    return BigDecimal.valueOf(place);
  }

  private static String figure(String text) {
    return Decimals.isDigits(text) ? text : CURRENCY.matcher(text).replaceFirst("");
  }

  private BigDecimal read(
      Row row, int column, String text, String what, boolean signed, String otherFix) {
    boolean typed = row.typed().get(column);
    if (!typed && !DecimalMark.eitherReads(text)) {
      throw new BadItem(
          table.place(row, column)
              + ": "
              + what
              + " is "
              + quote(text)
              + ", which is "
              + fault(text)
              + otherFix);
    }
    String number =
        typed || Decimals.isDigits(text)
            ? text
            : mark().read(text).orElseThrow(() -> otherMark(row, column));
    try {
      BigDecimal value = Decimals.read(what, number);
      return signed ? Decimals.signedFromFile(what, value) : Decimals.fromFile(what, value);
    } catch (BadInputException refusal) {
      throw new BadItem(table.place(row, column) + ": " + refusal.getMessage());
    }
  }

  /** Unless the user named the mark, it may be the other cells that were misread. */
  private RuntimeException otherMark(Row row, int column) {
    String message =
        table.place(row, column)
            + ": "
            + row.cell(column)
            + " is no number where decimals follow a "
            + mark().name().toLowerCase(Locale.ROOT)
            + ". Write all numbers one way, and name it with --decimal.";
    return markIsStated ? new BadItem(message) : new BadInputException(message);
  }

  private static String fault(String text) {
    if (Errors.isError(text) || text.startsWith("=")) {
      return Errors.advice(text);
    }
    if (text.endsWith("%")) {
      return "a percentage. Give a quantity, or a cost for each unit and period.";
    }
    return "not a number. Write it like 12 or 12.5"
        + (Words.MISSING.match(text) ? ", or as 0 if there is none." : ".");
  }

  /** The first cell that only one mark can read decides. Without one, 1.234 may be either. */
  private DecimalMark mark() {
    if (mark.isEmpty()) {
      try {
        table.scan(this::leavesMarkOpen);
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
      if (mark.isEmpty() && !doubt.isEmpty()) {
        throw new BadInputException(
            doubt
                + " may have decimals or a thousands separator. Say which sign marks decimals, with"
                + " --decimal point or --decimal comma.");
      }
      mark = mark.or(() -> Optional.of(DecimalMark.POINT));
    }
    return mark.orElseThrow();
  }

  private boolean leavesMarkOpen(Row row) {
    for (int column : columns) {
      String text = figure(row.cell(column));
      if ((text.contains(".") || text.contains(",")) && !row.typed().get(column)) {
        boolean point = DecimalMark.POINT.read(text).isPresent();
        if (point != DecimalMark.COMMA.read(text).isPresent()) {
          mark = Optional.of(point ? DecimalMark.POINT : DecimalMark.COMMA);
          return false;
        }
        if (point
            && doubt.isEmpty()
            && (text.contains(",") || !table.rows.separator().equals(Optional.of(',')))) {
          doubt = table.place(row, column) + ": " + text;
        }
      }
    }
    return true;
  }
}
