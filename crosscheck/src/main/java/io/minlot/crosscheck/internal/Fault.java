package io.minlot.crosscheck.internal;

import io.minlot.results.internal.Finding;
import io.minlot.results.internal.Finding.Kind;
import io.minlot.results.internal.Finding.Lots;
import org.jspecify.annotations.Nullable;

/** Proof that one answer is wrong. The parts are those of a {@link Finding}. */
record Fault(
    Group group, String message, @Nullable Lots plan, @Nullable Lots best, String errorOutput) {
  /** Faults in one group are reported once. */
  record Group(String solver, Kind kind, String rule) {}

  Fault withBest(@Nullable Lots cheapest) {
    return new Fault(group, message, plan, cheapest, errorOutput);
  }
}
