package io.minlot.results.internal.benchmarks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One benchmark, before and after. The figures are absent where there is nothing to base them on.
 *
 * @param ratio current time over baseline time, so that above 1 is slower in every mode
 * @param threshold the change that matters, as a fraction
 * @param samples how many forks, or iterations of a single fork, the side with fewer has
 */
public record Comparison(
    String benchmark,
    SortedMap<String, String> params,
    String mode,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double ratio,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double low,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double high,
    Verdict verdict,
    double threshold,
    int samples,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double baselineNanos,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double currentNanos) {

  /** From worst to best. */
  public enum Verdict {
    REGRESSED,
    INCONCLUSIVE,
    REMOVED,
    ADDED,
    UNCHANGED,
    IMPROVED;

    @JsonValue
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Optional<Estimate> estimate() {
    return Optional.ofNullable(ratio)
        .map(
            value ->
                new Estimate(
                    value,
                    requireNonNullElse(low, Double.NaN),
                    requireNonNullElse(high, Double.NaN)));
  }
}
