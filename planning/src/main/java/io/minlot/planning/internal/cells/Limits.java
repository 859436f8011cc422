package io.minlot.planning.internal.cells;

import io.minlot.protocol.internal.BadInputException;
import java.util.Locale;

/** How much a file may hold. docs/files.md states these. */
public final class Limits {
  static final int PERIODS = 10_000_000;
  static final int ITEMS = 2_000_000;
  static final long CELLS = 200_000_000;
  static final int COLUMNS = 1_000_000;
  static final int LINE = 16 << 20;
  static final int NESTING = 20;
  public static final long UNPACKED_BYTES = 1L << 30;
  static final long PIPED_BYTES = 4L << 30;

  private Limits() {}

  public static void check(long items, long periods) {
    if (items > ITEMS || periods > PERIODS || items * periods > CELLS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%,d items by %,d periods is past the limits of %,d items, %,d periods and %,d of"
                  + " both together. Look for a mistyped period, or split the file.",
              items,
              periods,
              ITEMS,
              PERIODS,
              CELLS));
    }
  }
}
