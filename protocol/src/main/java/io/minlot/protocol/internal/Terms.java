package io.minlot.protocol.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Term;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * All of the model but the demand, in the user's units. What is absent takes its default.
 *
 * @param values for each term that is given, one value for all periods or one for each
 */
public record Terms(Map<Term, List<BigDecimal>> values) {
  public static final Terms NONE = new Terms(Map.of());

  /** Stands for {@link Term#NONE} among a term's values. No number that is read can be as large. */
  public static final BigDecimal NO_LIMIT = new BigDecimal("1E+99");

  /** The option that sets a term, such as {@code --min-lot}. */
  public static String option(Term term) {
    return "--" + term.field().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }

  public boolean has(Term term) {
    return values.containsKey(term);
  }

  public Terms with(Term term, List<BigDecimal> value) {
    return new Terms(Map.of(term, value)).or(this);
  }

  /** These, with the others' values where these have none. */
  public Terms or(Terms others) {
    if (values.isEmpty()) {
      return others;
    }
    Map<Term, List<BigDecimal>> both = new EnumMap<>(Term.class);
    both.putAll(others.values);
    both.putAll(values);
    return new Terms(both);
  }

  /** The values as generated instances can share them: one whole number a term. */
  public Map<Term, Long> wholeNumbers() {
    Map<Term, Long> whole = new EnumMap<>(Term.class);
    values.forEach(
        (term, list) -> {
          if (list.size() > 1) {
            throw new BadInputException(
                option(term)
                    + " lists a value a period, but generated instances differ in length. Give one"
                    + " value.");
          }
          try {
            long value = scaled(list.get(0), 0);
            whole.put(term, value == Term.NONE ? value : list.get(0).longValueExact());
          } catch (ArithmeticException notWhole) {
            throw new BadInputException(
                option(term)
                    + " is "
                    + list.get(0).toPlainString()
                    + ", but generated instances have whole numbers under 2^62. Give such a number,"
                    + " or name your own demand with --input.");
          }
        });
    return whole;
  }

  public Item item(String name, List<BigDecimal> demand, List<String> periods) {
    return item(name, Quantities.of(demand), periods, 0);
  }

  /**
   * Scales an item to whole numbers: quantities by the fewest decimal places that serve them all,
   * and costs by those and as many more as the costs need.
   *
   * @param otherDigits the places of further quantities that these units must serve
   */
  public Item item(String name, Quantities demand, List<String> periods, int otherDigits) {
    int quantityDigits =
        Math.max(digits(Term.Kind.QUANTITY), Math.max(demand.digits(), otherDigits));
    Units units =
        new Units(
            quantityDigits,
            Math.max(quantityDigits + digits(Term.Kind.COST_A_UNIT), digits(Term.Kind.COST_A_LOT)));
    Instance.Builder instance = Instance.builder().demand(demand.scaled(quantityDigits));
    for (Term term : Term.values()) {
      List<BigDecimal> value = values.get(term);
      if (value != null) {
        if (term.kind() == Term.Kind.PERIODS && digits(value) > 0) {
          throw new BadInputException(
              "the "
                  + term.words()
                  + " is "
                  + value.get(0).toPlainString()
                  + ". Give a whole number of periods.");
        }
        instance.set(term, scaled(value, units.digits(term)));
      } else if (term.defaultValue() != 0 && term.defaultValue() != Term.NONE) {
        instance.set(term, scaled(BigDecimal.valueOf(term.defaultValue()), units.digits(term)));
      }
    }
    try {
      return new Item(name, instance.build(), units, periods);
    } catch (IllegalArgumentException refusal) {
      throw new BadInputException(String.valueOf(refusal.getMessage()));
    }
  }

  private int digits(Term.Kind kind) {
    int digits = 0;
    for (Map.Entry<Term, List<BigDecimal>> term : values.entrySet()) {
      digits = Math.max(digits, term.getKey().kind() == kind ? digits(term.getValue()) : 0);
    }
    return digits;
  }

  private static int digits(List<BigDecimal> values) {
    int digits = 0;
    for (BigDecimal value : values) {
      digits = Math.max(digits, value.scale());
    }
    return digits;
  }

  private static long[] scaled(List<BigDecimal> values, int digits) {
    long[] scaled = new long[values.size()];
    Arrays.setAll(scaled, index -> scaled(values.get(index), digits));
    return scaled;
  }

  /** What does not fit becomes a number that {@link Instance} refuses as too large. */
  public static long scaled(BigDecimal value, int digits) {
    if (value.compareTo(NO_LIMIT) == 0) {
      return Term.NONE;
    }
    try {
      return Math.min(Term.NONE - 1, value.movePointRight(digits).longValueExact());
    } catch (ArithmeticException overflow) {
      return Term.NONE - 1;
    }
  }
}
