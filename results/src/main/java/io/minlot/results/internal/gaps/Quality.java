package io.minlot.results.internal.gaps;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Tally;
import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * How near one solver came to the optimum.
 *
 * @param percentiles of its gaps, from the 0th to the 100th
 * @param answers what became of each instance
 * @param bill absent without the user's own items
 */
public record Quality(
    String solver,
    @JsonUnwrapped Spread spread,
    @JsonSetter(nulls = Nulls.SET) @Nullable Worst worst,
    Apart apart,
    @JsonSetter(nulls = Nulls.SET) @Nullable Bill bill,
    Tally answers,
    SortedMap<String, Spread> families,
    List<Double> percentiles) {
  /**
   * The instance with the widest gap that was found.
   *
   * @param instance as in the line protocol
   * @param plan the solver's; of no periods if it gave only a cost
   */
  public record Worst(
      JsonNode instance, double gap, String origin, Finding.Lots plan, Finding.Lots best) {}

  /**
   * The instances that were judged but have no gap.
   *
   * @param zeroOptimum their optimum is 0
   * @param zeroOptimumMissed of those, how many the solver paid something for
   * @param infeasible they have no plan, as the solver said
   */
  public record Apart(long zeroOptimum, long zeroOptimumMissed, long infeasible) {}

  /**
   * What the solver's plans cost on the user's items, and optimal ones on the same items, in the
   * user's units.
   */
  public record Bill(long items, BigDecimal cost, BigDecimal optimum) {}
}
