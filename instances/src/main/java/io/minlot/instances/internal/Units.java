package io.minlot.instances.internal;

import java.math.BigDecimal;

/** The powers of ten by which an item's quantities and costs were multiplied to make them whole. */
public record Units(int quantityDigits, int costDigits) {
  public BigDecimal quantity(long scaled) {
    return Decimals.plain(BigDecimal.valueOf(scaled, quantityDigits));
  }

  public BigDecimal cost(long scaled) {
    return Decimals.plain(BigDecimal.valueOf(scaled, costDigits));
  }
}
