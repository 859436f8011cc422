package io.minlot.planning.internal.numbers;

import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.Span;
import io.minlot.protocol.internal.Quantities;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values that one item's cells give a term, and the rules that make the term of them. */
public final class TermValues {
  /** In place of a period, for a value that is the item's own. */
  public static final int OWN = -1;

  /** The length of time that the values count, or are a rate of. */
  public final Optional<Span> unit;

  private final Term term;
  private final BigDecimal first;
  private final BitSet given = new BitSet(0);
  private final Map<Integer, BigDecimal> unlikeFirst = new HashMap<>(0);
  private boolean own;
  private Optional<String> conflict = Optional.empty();

  /**
   * Where an item's periods stand.
   *
   * @param places for each period as it first appears; none if that is their order
   * @param rows the periods in which the item has a row
   * @param firstRow the period of the first of those
   */
  public record Rows(List<Integer> places, int length, BitSet rows, int firstRow) {
    public Quantities placed(Quantities values) {
      return places.isEmpty() && values.size() == length
          ? values
          : values.placed(this::place, length);
    }

    /** Whether several of the file's periods became one, as days do in a week. */
    public boolean joinsPeriods() {
      return places.size() > length || Set.copyOf(places).size() < places.size();
    }

    int place(int period) {
      return places.isEmpty() ? period : places.get(period);
    }
  }

  public TermValues(Term term, BigDecimal first, Optional<Span> unit) {
    this.term = term;
    this.first = first;
    this.unit = unit;
  }

  /** {@code place} starts the complaint, should this disagree with an earlier value. */
  public void set(int period, BigDecimal value, Optional<Span> valueUnit, Supplier<String> place) {
    own |= period == OWN || !term.mayVary();
    BigDecimal earlier = own ? first : given.get(period) ? valueIn(period) : value;
    if (conflict.isEmpty()
        && (earlier.compareTo(value) != 0
            || !valueUnit.equals(unit)
            || (own && !unlikeFirst.isEmpty()))) {
      conflict =
          Optional.of(
              place.get()
                  + " is "
                  + value.toPlainString()
                  + ", but was "
                  + earlier.toPlainString()
                  + (valueUnit.equals(unit) ? "" : " in other units")
                  + " before. Give one value, or use "
                  + Hint.columnOf(term).flag()
                  + " none.");
    }
    if (!own) {
      given.set(period);
      if (value.compareTo(first) != 0) {
        unlikeFirst.put(period, value);
      }
    }
  }

  public Optional<String> conflict() {
    return conflict;
  }

  private BigDecimal valueIn(int period) {
    return unlikeFirst.getOrDefault(period, first);
  }

  private boolean isOnEveryRow(Rows rows) {
    return rows.rows.stream().allMatch(given::get);
  }

  private boolean closes() {
    return term.isLimit() && first.signum() == 0;
  }

  /** Systems write 0 for a cost that was never set, and its absence is not the same as 0. */
  public boolean mayMeanNone() {
    return term.defaultValue() == Term.NONE
        && !term.isLimit()
        && first.signum() == 0
        && unlikeFirst.isEmpty();
  }

  /** An item's own value stands on each of its rows or on the first, and a cost on any. */
  public boolean isByPeriod(Rows rows) {
    boolean firstOnly = given.cardinality() == 1 && given.get(rows.firstRow) && !closes();
    return !own
        && (!unlikeFirst.isEmpty()
            || (term.kind() == Term.Kind.QUANTITY && !isOnEveryRow(rows) && !firstOnly));
  }

  public boolean comesOneToAPeriod(Rows rows) {
    return conflict.isEmpty()
        && (!isByPeriod(rows)
            || (given.cardinality() == rows.length
                && given.stream().map(rows::place).distinct().count() == rows.length));
  }

  /**
   * One value, or one for each period.
   *
   * @param calendar whether any item has the term by period, so that a lone value is a period's
   * @param stated what an option gives for the empty cells
   */
  public List<BigDecimal> resolve(Rows rows, boolean calendar, Optional<List<BigDecimal>> stated) {
    boolean lone =
        calendar
            && !own
            && term.kind() == Term.Kind.QUANTITY
            && (!isOnEveryRow(rows) || (closes() && given.cardinality() < rows.length));
    if (!isByPeriod(rows) && !lone) {
      return List.of(closes() ? Terms.NO_LIMIT : first);
    }
    Map<Integer, BigDecimal> byPlace = new HashMap<>();
    for (int period : given.stream().toArray()) {
      BigDecimal other = byPlace.put(rows.place(period), valueIn(period));
      if (other != null && other.compareTo(valueIn(period)) != 0) {
        throw notOneEach();
      }
    }
    Set<Integer> withRow = rows.rows.stream().mapToObj(rows::place).collect(Collectors.toSet());
    return IntStream.range(0, rows.length)
        .mapToObj(
            place ->
                Optional.ofNullable(byPlace.get(place))
                    .or(
                        () ->
                            stated
                                .filter(
                                    values -> values.size() == 1 || values.size() == rows.length)
                                .map(values -> values.get(place % values.size())))
                    .or(() -> emptyCell().filter(value -> withRow.contains(place)))
                    .orElseThrow(this::notOneEach))
        .toList();
  }

  /** No limit and no safety stock. An empty cost is not known. */
  private Optional<BigDecimal> emptyCell() {
    return Optional.of(term.isLimit() ? Terms.NO_LIMIT : BigDecimal.ZERO)
        .filter(value -> term.kind() == Term.Kind.QUANTITY);
  }

  private BadItem notOneEach() {
    return new BadItem(
        "its "
            + term.words()
            + " varies, but not every period has exactly one. Give each period a row with its"
            + " value, or name the column with "
            + Hint.columnOf(term).flag()
            + " and the other periods' value with "
            + Terms.option(term)
            + ".");
  }
}
