package io.minlot.instances.internal;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * All of the model but the demand, in the user's units. What is absent takes its default.
 *
 * @param holdingCosts none, one rate for all periods, or one for each
 */
public record Terms(
    Optional<BigDecimal> minLot,
    Optional<BigDecimal> setupCost,
    List<BigDecimal> holdingCosts,
    Optional<BigDecimal> openingStock,
    Optional<Closing> closing) {
  public static final Terms NONE =
      new Terms(Optional.empty(), Optional.empty(), List.of(), Optional.empty(), Optional.empty());

  /** These, with the others' values where these have none. */
  public Terms or(Terms others) {
    return new Terms(
        minLot.or(others::minLot),
        setupCost.or(others::setupCost),
        holdingCosts.isEmpty() ? others.holdingCosts : holdingCosts,
        openingStock.or(others::openingStock),
        closing.or(others::closing));
  }

  /** With neither a minimum nor a setup cost the plan is the demand, which nobody means to ask. */
  public Terms requireLotRule() {
    if (minLot.isEmpty() && setupCost.isEmpty()) {
      throw new BadInputException(
          "the minimum lot is missing. Give it with --min-lot or --min-lot-column, or use --min-lot"
              + " 0 for none.");
    }
    return this;
  }

  public Item item(String name, List<BigDecimal> demand, List<String> periods) {
    return item(name, demand, periods, List.of());
  }

  /**
   * Scales an item to whole numbers: quantities by the fewest decimal places that serve them all,
   * and costs by those and as many more as the rates and the setup cost need.
   */
  public Item item(
      String name,
      List<BigDecimal> demand,
      List<String> periods,
      List<BigDecimal> otherQuantities) {
    BigDecimal lot = minLot.orElse(BigDecimal.ZERO);
    BigDecimal opening = openingStock.orElse(BigDecimal.ZERO);
    BigDecimal setup = setupCost.orElse(BigDecimal.ZERO);
    List<BigDecimal> rates = holdingCosts.isEmpty() ? List.of(BigDecimal.ONE) : holdingCosts;
    int quantityDigits =
        Math.max(digits(demand), Math.max(digits(List.of(lot, opening)), digits(otherQuantities)));
    int rateDigits = Math.max(digits(rates), setup.scale() - quantityDigits);
    try {
      Instance instance =
          Instance.builder()
              .demand(scaled(demand, quantityDigits))
              .minLot(scaled(lot, quantityDigits))
              .openingStock(scaled(opening, quantityDigits))
              .holdingCost(scaled(rates, rateDigits))
              .setupCost(scaled(setup, quantityDigits + rateDigits))
              .closing(closing.orElse(Closing.EXACT))
              .build();
      return new Item(
          name, instance, new Units(quantityDigits, quantityDigits + rateDigits), periods);
    } catch (IllegalArgumentException refusal) {
      throw new BadInputException(String.valueOf(refusal.getMessage()));
    }
  }

  private static int digits(List<BigDecimal> values) {
    int digits = 0;
    for (BigDecimal value : values) {
      digits = Math.max(digits, value.scale());
    }
    return digits;
  }

  private static long[] scaled(List<BigDecimal> values, int digits) {
    return values.stream().mapToLong(value -> scaled(value, digits)).toArray();
  }

  /** What does not fit becomes the largest long, which {@link Instance} refuses as too large. */
  public static long scaled(BigDecimal value, int digits) {
    try {
      return value.movePointRight(digits).longValueExact();
    } catch (ArithmeticException overflow) {
      return Long.MAX_VALUE;
    }
  }
}
