package io.minlot.planning.internal.values;

import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Exact decimals that add up by index, at eight bytes each. What was never set is zero. */
public final class Quantities {
  private long[] scaled = new long[4];
  private int scale;

  public void add(int index, BigDecimal value) {
    if (index >= scaled.length) {
      scaled = Arrays.copyOf(scaled, Math.max(index + 1, scaled.length + scaled.length / 2));
    }
    try {
      for (; scale < value.scale(); scale++) {
        Arrays.setAll(scaled, each -> Math.multiplyExact(scaled[each], 10));
      }
      scaled[index] = Math.addExact(scaled[index], value.movePointRight(scale).longValueExact());
    } catch (ArithmeticException overflow) {
      throw new BadInputException(
          "the numbers are too large to solve exactly. Use larger units or fewer decimal places.");
    }
  }

  /** The values moved to their places, and added up where they share one. */
  public List<BigDecimal> placed(List<Integer> places, int length) {
    List<BigDecimal> placed = new ArrayList<>(Collections.nCopies(length, BigDecimal.ZERO));
    for (int index = 0; index < Math.min(places.size(), scaled.length); index++) {
      placed.set(
          places.get(index),
          Decimals.plain(
              placed.get(places.get(index)).add(BigDecimal.valueOf(scaled[index], scale))));
    }
    return placed;
  }
}
