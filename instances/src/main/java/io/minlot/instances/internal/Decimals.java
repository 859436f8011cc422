package io.minlot.instances.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reads users' numbers exactly, never by way of binary floating point. */
public final class Decimals {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_LENGTH = 64;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]{1,4})?");

  private Decimals() {}

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** A number, not negative, with a decimal point if any. {@code what} names it in a refusal. */
  public static BigDecimal parse(String what, String text) {
    if (!isNumber(text)) {
      throw new BadInputException(
          what
              + " is "
              + BadInputException.quote(text)
              + ", which is not a number. Write it like 12 or 12.5.");
    }
    if (text.length() > MAX_LENGTH) {
      throw tooLarge(what, text);
    }
    return checked(what, new BigDecimal(text));
  }

  static BigDecimal checked(String what, BigDecimal number) {
    if (number.signum() < 0) {
      String fix =
          what.startsWith("demand")
              ? "If these are returns, net them off first."
              : "Give 0 or more.";
      throw new BadInputException(what + " is " + number + ", but it cannot be negative. " + fix);
    }
    BigDecimal value = number.scale() == 0 ? number : number.stripTrailingZeros();
    if (value.scale() > MAX_DIGITS || (long) value.precision() - value.scale() > MAX_DIGITS + 1) {
      throw tooLarge(what, number.toString());
    }
    return plain(value);
  }

  /** The same value with no trailing decimal zeros and no exponent. */
  public static BigDecimal plain(BigDecimal value) {
    BigDecimal stripped = value.scale() > 0 ? value.stripTrailingZeros() : value;
    return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
  }

  private static BadInputException tooLarge(String what, String text) {
    return new BadInputException(
        what
            + " is "
            + BadInputException.quote(text)
            + ", which is too large or too long to solve exactly. Use larger units or fewer decimal"
            + " places.");
  }
}
