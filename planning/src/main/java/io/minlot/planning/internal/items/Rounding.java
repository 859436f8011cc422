package io.minlot.planning.internal.items;

import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Quantities;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * An item's numbers, to be scaled exactly if they fit. If not, those that a program computed, as it
 * does a forecast of 276.74225576092886, lose the fewest decimal places that make them fit.
 */
record Rounding(
    String name, Terms terms, Quantities demand, List<String> periods, List<BigDecimal> plan) {
  /** Nobody types more decimal places than this, unless most of them are leading zeros. */
  private static final int TYPED_DIGITS = 6;

  /** What rounding leaves of a list's largest number, at the least. */
  private static final int KEPT_DIGITS = 5;

  /** What is left of 0.3 - 0.1 - 0.2 is smaller, and would call for a lot of its own. */
  private static final BigDecimal RESIDUE = new BigDecimal("1E-12");

  /** {@code places} is absent if nothing was rounded. */
  record Fitted(Listing.Read listing, OptionalInt places) {}

  Fitted fit() {
    try {
      return new Fitted(scaled(), OptionalInt.empty());
    } catch (BadInputException refusal) {
      return rounded().orElseThrow(() -> refusal);
    }
  }

  private Listing.Read scaled() {
    int planDigits = plan.isEmpty() ? 0 : Quantities.of(plan).digits();
    Item item = terms.item(name, demand, periods, planDigits);
    if (item.units().quantityDigits() > Decimals.MAX_DIGITS) {
      throw new BadInputException(
          "the quantities have more than 18 decimal places. Use smaller units.");
    }
    return new Listing.Read(item, plan);
  }

  private Optional<Fitted> rounded() {
    List<BigDecimal> quantities = demand.toList();
    int most =
        Stream.concat(Stream.of(quantities, plan), terms.values().values().stream())
            .flatMap(List::stream)
            .filter(Rounding::isComputed)
            .mapToInt(BigDecimal::scale)
            .max()
            .orElse(0);
    for (int places = Math.min(most - 1, Decimals.MAX_DIGITS); places >= 0; places--) {
      Map<Term, List<BigDecimal>> values = new EnumMap<>(Term.class);
      for (Map.Entry<Term, List<BigDecimal>> term : terms.values().entrySet()) {
        values.put(term.getKey(), round(term.getValue(), places));
      }
      try {
        return Optional.of(
            new Fitted(
                new Rounding(
                        name,
                        new Terms(values),
                        Quantities.of(round(quantities, places)),
                        periods,
                        round(plan, places))
                    .scaled(),
                OptionalInt.of(places)));
      } catch (BadInputException stillTooLarge) {
        // One place fewer may fit.
      }
    }
    return Optional.empty();
  }

  private static boolean isComputed(BigDecimal value) {
    return value.scale() > TYPED_DIGITS && value.precision() > TYPED_DIGITS;
  }

  /** A list with no computed number stays as it is. */
  private static List<BigDecimal> round(List<BigDecimal> values, int places) {
    if (values.stream().noneMatch(Rounding::isComputed)) {
      return values;
    }
    BigDecimal largest =
        values.stream()
            .filter(value -> value.compareTo(Terms.NO_LIMIT) != 0)
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    int kept = Math.max(places, KEPT_DIGITS - (largest.precision() - largest.scale()));
    return values.stream()
        .map(
            value ->
                value.scale() <= Math.min(kept, Decimals.MAX_DIGITS)
                    ? value
                    : value.abs().compareTo(RESIDUE) < 0
                        ? BigDecimal.ZERO
                        : Decimals.plain(value.setScale(kept, RoundingMode.HALF_EVEN)))
        .toList();
  }
}
