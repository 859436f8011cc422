package io.minlot.planning.internal.numbers;

import static java.util.stream.Collectors.joining;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.planning.internal.periods.Calendar;
import io.minlot.planning.internal.values.Span;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Terms;
import io.minlot.solver.Term;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Brings lead times, and rates such as a capacity a week, into a file's periods, or asks. */
public final class Durations {
  /** From here on, a lead time with no unit is as likely to be in days. */
  private static final BigDecimal DOUBTFUL = BigDecimal.valueOf(7);

  private final String file;
  private final Calendar calendar;
  private final Optional<String> statedUnit;
  private final Map<Span, Optional<Calendar.Steps>> steps = new EnumMap<>(Span.class);
  private final Set<Span> converted = EnumSet.noneOf(Span.class);
  private final FileOptions options;

  public Durations(String file, Calendar calendar, FileOptions options) {
    this.file = file;
    this.calendar = calendar;
    this.options = options;
    statedUnit =
        options.choice(TermHeadings.TIME_UNIT, "periods", "seconds", "days", "weeks", "months");
  }

  /** {@code unit} is what the file says that the values count, or are a rate of. */
  public List<BigDecimal> inPeriods(
      Term term, List<BigDecimal> values, Optional<Span> unit, Supplier<String> place) {
    if (term.kind() == Term.Kind.PERIODS) {
      return List.of(
          periods(
              term,
              values.get(0),
              statedUnit.isPresent() ? statedUnit.flatMap(Span::named) : unit,
              place));
    }
    Hint option = Hint.columnOf(term);
    if (unit.isPresent() && options.get(option).isEmpty() && !areAlways(unit.get())) {
      throw new BadInputException(
          file
              + ": the "
              + term.words()
              + " is given by the "
              + unit.get().word()
              + ", which a period may not be. If it is, name that column with "
              + option.flag()
              + ". If not, give the value for a period with "
              + Terms.option(term)
              + ".");
    }
    return values;
  }

  private BigDecimal periods(
      Term term, BigDecimal amount, Optional<Span> unit, Supplier<String> place) {
    if (unit.isEmpty()
        && statedUnit.isEmpty()
        && amount.compareTo(DOUBTFUL) >= 0
        && !areAlways(Span.DAY)) {
      // The other items' lead times count the same, so none can be planned.
      throw new BadInputException(
          place.get()
              + ": the "
              + term.words()
              + " is "
              + amount.toPlainString()
              + ", which may be days or periods. Say which, with "
              + TermHeadings.TIME_UNIT.flag()
              + " days or periods.");
    }
    if (unit.isEmpty() || amount.signum() == 0) {
      return amount;
    }
    converted.add(unit.get());
    return steps(unit.get())
        .orElseThrow(
            () ->
                new BadInputException(
                    file
                        + ": the "
                        + term.words()
                        + " is in "
                        + unit.get().word()
                        + "s, but the periods are not dates. Say what one period is, with"
                        + " --period-length day, week or month, or give it in periods with "
                        + Terms.option(term)
                        + ". To plan without it, use "
                        + Hint.columnOf(term).flag()
                        + " none."))
        .within(amount, unit.get());
  }

  /** Whether the periods are known to have this length. */
  private boolean areAlways(Span unit) {
    return steps(unit).filter(found -> found.seconds() == unit.seconds()).isPresent();
  }

  private Optional<Calendar.Steps> steps(Span unit) {
    try {
      return steps.computeIfAbsent(unit, calendar::steps);
    } catch (BadInputException refusal) {
      throw refusal.at(file);
    }
  }

  /** How lead times were taken, for the note on what was read. */
  public String how() {
    return converted.isEmpty()
        ? ", in periods"
        : converted.stream()
            .map(unit -> unit.word() + "s")
            .collect(joining(" and ", ", in ", " rounded up to periods"));
  }
}
