package io.minlot.planning.internal.periods;

import io.minlot.planning.internal.cells.FileOptions;
import io.minlot.planning.internal.cells.Hint;
import io.minlot.planning.internal.values.PeriodLabel;
import io.minlot.planning.internal.values.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Turns lengths of time into a file's periods.
 *
 * @param labels the periods as the file names them; none if it does not
 * @param heading that of their column, if they are in one
 * @param gapless whether periods that the labels leave out are planned too
 */
public record Calendar(List<String> labels, String heading, boolean gapless, FileOptions options) {

  /** The length of a period in seconds, and when each starts, counted in such lengths. */
  public record Steps(long seconds, List<Integer> starts) {
    /** The periods that start before so much time has passed. */
    public BigDecimal within(BigDecimal amount, Span unit) {
      BigDecimal steps =
          amount
              .multiply(BigDecimal.valueOf(unit.seconds()))
              .divide(BigDecimal.valueOf(seconds), 0, RoundingMode.CEILING);
      return starts.isEmpty()
          ? steps
          : BigDecimal.valueOf(
              starts.stream().filter(start -> start < steps.doubleValue()).count());
    }
  }

  /**
   * By the dates, or else by the option, or else by labels that name the same unit, as W1 does
   * weeks. Empty if none of them tells.
   */
  public Optional<Steps> steps(Span unit) {
    List<List<PeriodLabel>> readings =
        labels.isEmpty() ? List.of() : Timeline.readings(labels, heading, options);
    Optional<Span> stated =
        options.choice(Hint.PERIOD_LENGTH, "hour", "day", "week", "month").flatMap(Span::named);
    return dated(readings)
        .or(
            () ->
                stated
                    .or(() -> named(readings).filter(unit::equals))
                    .map(span -> new Steps(span.seconds(), List.of())));
  }

  private Optional<Steps> dated(List<List<PeriodLabel>> readings) {
    List<Steps> ways = new ArrayList<>();
    for (List<PeriodLabel> reading : readings) {
      PeriodLabel.Kind kind = reading.get(0).kind();
      Timeline timeline = Timeline.of(reading, gapless ? options : FileOptions.NONE);
      boolean gaps = timeline.length() > reading.size();
      // One day may stand for its week or its month, and Jan 05 for a day or a year.
      if (timeline.seconds() == 0
          || (kind == PeriodLabel.Kind.TIME && reading.size() == 1)
          || (kind == PeriodLabel.Kind.SHORT_MONTH && gaps && !gapless)) {
        return Optional.empty();
      }
      ways.add(new Steps(timeline.seconds(), gaps && !gapless ? timeline.places() : List.of()));
    }
    if (Set.copyOf(ways).size() > 1) {
      throw Timeline.askDateOrder(readings, labels);
    }
    return ways.stream().findFirst();
  }

  private Optional<Span> named(List<List<PeriodLabel>> readings) {
    return readings.stream()
        .map(reading -> reading.get(0))
        .findFirst()
        .flatMap(
            label ->
                label.kind() == PeriodLabel.Kind.MONTH_NAME
                    ? Optional.of(Span.MONTH)
                    : Span.named(label.prefix().isEmpty() ? heading : label.prefix())
                        .filter(span -> !label.family().equals("t")));
  }
}
