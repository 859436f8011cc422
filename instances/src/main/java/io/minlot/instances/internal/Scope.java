package io.minlot.instances.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Term;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * What generated instances may look like.
 *
 * @param model the terms that are drawn; the others keep their defaults
 * @param fixed the values that all instances share, in or out of the model
 */
public record Scope(
    int maxHorizon,
    long minDemand,
    long maxDemand,
    long maxMinLot,
    long maxCost,
    Model model,
    Map<Term, Long> fixed)
    implements Serializable {
  public static final int DEFAULT_MAX_HORIZON = 300;
  public static final long NO_LIMIT = 1L << 60;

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

  /** A model, with the usual horizons and no other limit. */
  public static Scope of(Model model) {
    return new Scope(DEFAULT_MAX_HORIZON, 0, NO_LIMIT, NO_LIMIT, NO_LIMIT, model, Map.of());
  }

  public Scope withModel(Model other) {
    return new Scope(maxHorizon, minDemand, maxDemand, maxMinLot, maxCost, other, fixed);
  }

  public Scope withLimits(int horizon, long demand, long minLot, long cost) {
    return new Scope(horizon, minDemand, demand, minLot, cost, model, fixed);
  }

  /** The terms that its instances may have, drawn or fixed. */
  public Model terms() {
    return model.with(fixed.keySet().toArray(Term[]::new));
  }

  /** Whether an instance that was derived from another still lies within this scope. */
  public boolean admits(Instance instance) {
    return Arrays.stream(instance.demand())
            .allMatch(demand -> demand >= minDemand && demand <= maxDemand)
        && Arrays.stream(Term.values()).allMatch(term -> admits(instance, term));
  }

  private boolean admits(Instance instance, Term term) {
    if (!draws(term)) {
      return !instance.varies(term) && instance.value(term, 0) == shared(term);
    }
    long most = most(term);
    return !instance.uses(term)
        || ((model.varies(term) || !instance.varies(term))
            && Arrays.stream(instance.values(term))
                .allMatch(value -> value <= most || value == Term.NONE));
  }

  boolean draws(Term term) {
    return model.has(term) && !fixed.containsKey(term);
  }

  /** The value of a term that is not drawn. */
  long shared(Term term) {
    return fixed.getOrDefault(term, term.defaultValue());
  }

  long highestMinLot() {
    return Math.min(maxMinLot, Math.max(12, 4 * maxDemand));
  }

  /** A classic instance's stock is bounded only by way of its demand, as released seeds have it. */
  long most(Term term) {
    long most =
        switch (term.kind()) {
          case COST_A_LOT, COST_A_UNIT -> maxCost;
          case QUANTITY ->
              term == Term.MIN_LOT
                  ? maxMinLot
                  : Model.CLASSIC.includes(model) ? NO_LIMIT : Math.max(maxDemand, highestMinLot());
          case CHOICE, PERIODS -> NO_LIMIT;
        };
    return most >= NO_LIMIT ? Long.MAX_VALUE : most;
  }
}
