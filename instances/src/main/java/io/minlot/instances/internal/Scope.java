package io.minlot.instances.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Term;
import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What generated instances may look like.
 *
 * @param fixed the parts of the model that all instances share; the others vary
 */
public record Scope(
    int maxHorizon, long minDemand, long maxDemand, long maxMinLot, Map<Term, Long> fixed)
    implements Serializable {
  public static final int DEFAULT_MAX_HORIZON = 300;
  public static final long NO_LIMIT = 1L << 60;
  public static final Scope WIDEST =
      new Scope(DEFAULT_MAX_HORIZON, 0, NO_LIMIT, NO_LIMIT, Map.of());

  public Scope {
    if (minDemand > maxDemand) {
      throw new ScopeException(
          "--min-demand is "
              + minDemand
              + ", above --max-demand, "
              + maxDemand
              + ". Lower the one or raise the other.");
    }
    fixed = new TreeMap<>(fixed);
  }

  /**
   * Fixes, as the paper has them, the parts that are not fixed already. The minimum lot may vary.
   */
  public Scope inPapersModel() {
    Map<Term, Long> parts = new EnumMap<>(Term.class);
    EnumSet.complementOf(EnumSet.of(Term.MIN_LOT))
        .forEach(term -> parts.put(term, term.defaultValue()));
    parts.putAll(fixed);
    return new Scope(maxHorizon, minDemand, maxDemand, maxMinLot, parts);
  }

  /** Whether an instance that was derived from another still lies within this scope. */
  public boolean admits(Instance instance) {
    return Arrays.stream(instance.demand())
            .allMatch(demand -> demand >= minDemand && demand <= maxDemand)
        && (instance.minLot() <= maxMinLot || fixedMinLot().isPresent())
        && (fixed.isEmpty() || narrow(instance.toBuilder()).build().equals(instance));
  }

  Optional<Long> fixedMinLot() {
    return Optional.ofNullable(fixed.get(Term.MIN_LOT));
  }

  /** Overrides the parts of the model that are fixed. */
  Instance.Builder narrow(Instance.Builder instance) {
    fixed.forEach(instance::set);
    return instance;
  }
}
