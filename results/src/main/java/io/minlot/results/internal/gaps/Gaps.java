package io.minlot.results.internal.gaps;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Setup;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code gaps} measured: gaps.json.
 *
 * @param failAbove the mean gap that no solver may pass, if one was set
 */
public record Gaps(
    int format,
    long seed,
    long instances,
    boolean partial,
    @JsonSetter(nulls = Nulls.SET) @Nullable Double failAbove,
    List<Quality> solvers,
    List<Finding> findings,
    Setup setup,
    String command,
    Environment environment) {
  public static final String FILE = "gaps.json";

  /** The solvers whose mean gap is above the limit. */
  public List<String> aboveLimit() {
    return names(
        quality ->
            failAbove != null
                && quality.spread().meanGap() != null
                && quality.spread().meanGap() > failAbove);
  }

  /**
   * The solvers that have no gap to show, or, for a gate, answers to under a tenth of the
   * instances.
   */
  public List<String> unmeasured() {
    return names(
        quality ->
            quality.spread().measured() == 0
                || (failAbove != null && quality.answers().judged() < instances / 10));
  }

  public boolean failed() {
    return !findings.isEmpty() || !aboveLimit().isEmpty();
  }

  public boolean conclusive() {
    return !partial && unmeasured().isEmpty();
  }

  private List<String> names(Predicate<Quality> test) {
    return solvers.stream().filter(test).map(Quality::solver).toList();
  }
}
