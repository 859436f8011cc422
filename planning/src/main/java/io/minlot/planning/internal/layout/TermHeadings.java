package io.minlot.planning.internal.layout;

import io.minlot.planning.internal.values.Words;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.solver.Term;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The headings under which a file may give the model's terms. */
public final class TermHeadings {
  /** Patterns for a heading's {@link Words#plain} form. */
  private static final Map<Term, Pattern> HEADINGS =
      new EnumMap<>(
          Map.of(
              Term.MIN_LOT,
              Pattern.compile(
                  "min(imum)? ?(lot|order|batch)("
                      + " ?(size|quantity|qty))?|moq|mindestlos(groe?(ss|ß)e)?"),
              Term.SETUP_COST,
              Pattern.compile("set ?up( ?costs?)?|ordering ?cost|rustkosten"),
              Term.HOLDING_COST,
              Pattern.compile("holding( ?(costs?|rate))?|carrying ?cost|lagerkosten"),
              Term.OPENING_STOCK,
              Pattern.compile(
                  "(opening|initial|starting|beginning) ?(stock|inventory)|(stock )?on"
                      + " ?hand|opening|anfangsbestand")));

  private TermHeadings() {}

  /** The terms that a column can give. */
  public static List<Term> terms() {
    return List.copyOf(HEADINGS.keySet());
  }

  /** The term that a heading names, if any. */
  public static Optional<Term> termOf(String heading) {
    String plain = Words.plain(heading);
    return HEADINGS.entrySet().stream()
        .filter(term -> term.getValue().matcher(plain).matches())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** With neither a minimum nor a cost a lot the plan is the demand, which nobody means to ask. */
  public static void requireLotRule(Predicate<Term> given) {
    if (Arrays.stream(Term.values())
        .filter(given)
        .noneMatch(term -> term.isRequired() || term.kind() == Term.Kind.COST_A_LOT)) {
      throw new BadInputException(
          "the minimum lot is missing. Give it with --min-lot or --min-lot-column, or use --min-lot"
              + " 0 for none.");
    }
  }
}
