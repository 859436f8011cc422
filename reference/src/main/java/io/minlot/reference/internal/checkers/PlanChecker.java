package io.minlot.reference.internal.checkers;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.LongFunction;

/** Replays a plan in exact arithmetic, and returns its cost or the first rule that it breaks. */
public final class PlanChecker {
  private PlanChecker() {}

  /** What the replay showed. */
  public sealed interface Verdict {}

  /** The plan keeps every rule. */
  public record Valid(long cost) implements Verdict {}

  /** The plan first breaks a rule in a period, counted from 1, by way of some amount. */
  public record Broken(Rule rule, int period, long amount) implements Verdict {
    public String describe() {
      return describe(String::valueOf, String::valueOf);
    }

    /** In a user's own labels and units. */
    public String describe(IntFunction<String> label, LongFunction<String> quantity) {
      String when = rule == Rule.LENGTH ? "" : "period " + label.apply(period);
      String size = quantity.apply(amount);
      return switch (rule) {
        case LENGTH -> "the plan has " + amount + " periods, but the demand has " + period;
        case NEGATIVE_LOT -> when + " makes " + size + ", a negative lot";
        case MINIMUM_LOT -> when + " makes " + size + ", which is under the minimum lot";
        case SHORTAGE -> when + " is " + size + " short of its demand";
        case CLOSING_STOCK -> "the plan ends with " + size + " in stock, but closing is exact";
        case OVERFLOW -> "stock or cost passes 2^63 in " + when;
      };
    }
  }

  /** The rules of a plan. */
  public enum Rule {
    LENGTH,
    NEGATIVE_LOT,
    MINIMUM_LOT,
    SHORTAGE,
    CLOSING_STOCK,
    OVERFLOW
  }

  public static Verdict check(Instance instance, long[] production) {
    int horizon = instance.horizon();
    if (production.length != horizon) {
      return new Broken(Rule.LENGTH, horizon, production.length);
    }
    long stock = instance.openingStock();
    long cost = 0;
    for (int period = 0; period < horizon; period++) {
      long lot = production[period];
      if (lot < 0) {
        return new Broken(Rule.NEGATIVE_LOT, period + 1, lot);
      }
      if (lot > 0 && lot < instance.minLot()) {
        return new Broken(Rule.MINIMUM_LOT, period + 1, lot);
      }
      try {
        stock = Math.addExact(stock - instance.demand(period), lot);
        if (stock < 0) {
          return new Broken(Rule.SHORTAGE, period + 1, -stock);
        }
        cost = Math.addExact(cost, Math.multiplyExact(stock, instance.holdingCost(period)));
        cost = Math.addExact(cost, lot > 0 ? instance.setupCost() : 0);
      } catch (ArithmeticException overflow) {
        return new Broken(Rule.OVERFLOW, period + 1, lot);
      }
    }
    if (stock > 0 && instance.closing() == Closing.EXACT) {
      return new Broken(Rule.CLOSING_STOCK, horizon, stock);
    }
    return new Valid(cost);
  }

  /** The plan's cost; nothing if it breaks a rule. */
  public static OptionalLong cost(Instance instance, long[] production) {
    return check(instance, production) instanceof Valid valid
        ? OptionalLong.of(valid.cost())
        : OptionalLong.empty();
  }
}
