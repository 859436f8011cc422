package io.minlot.protocol.internal;

import io.minlot.solver.Term;
import java.math.BigDecimal;

/** The powers of ten by which an item's quantities and costs were multiplied to make them whole. */
public record Units(int quantityDigits, int costDigits) {
  public BigDecimal quantity(long scaled) {
    return Decimals.plain(BigDecimal.valueOf(scaled, quantityDigits));
  }

  public BigDecimal cost(long scaled) {
    return Decimals.plain(BigDecimal.valueOf(scaled, costDigits));
  }

  /** The decimal places by which a term's values were moved. */
  public int digits(Term term) {
    return switch (term.kind()) {
      case QUANTITY -> quantityDigits;
      case COST_A_LOT -> costDigits;
      case COST_A_UNIT -> costDigits - quantityDigits;
      case CHOICE, PERIODS -> 0;
    };
  }
}
