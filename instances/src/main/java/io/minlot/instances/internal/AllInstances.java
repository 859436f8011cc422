package io.minlot.instances.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Term;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Every instance in a scope, shortest first: each horizon, each demand and each minimum lot from 1.
 * The model's other terms take their default, 0, 1 and 2, in each period where they may vary.
 */
public final class AllInstances implements InstanceSource {
  private final Scope scope;
  private final long demands;
  private final long minLots;
  private final Map<Term, long[]> choices = new EnumMap<>(Term.class);

  /** How many instances have each horizon, from 1. */
  private final long[] counts;

  private final long size;

  public AllInstances(Scope scope) {
    this.scope = scope;
    demands = scope.maxDemand() - scope.minDemand() + 1;
    minLots = scope.draws(Term.MIN_LOT) ? Math.max(1, scope.maxMinLot()) : 1;
    long once = minLots;
    long eachPeriod = demands;
    for (Term term : Term.values()) {
      if (scope.draws(term) && term != Term.MIN_LOT) {
        long most = term.kind() == Term.Kind.CHOICE ? term.choices().size() - 1 : scope.most(term);
        long[] values =
            LongStream.concat(
                    LongStream.of(term.defaultValue()),
                    LongStream.rangeClosed(0, Math.min(2, most)))
                .distinct()
                .toArray();
        choices.put(term, values);
        if (scope.model().varies(term)) {
          eachPeriod = fitting((double) eachPeriod * values.length, eachPeriod * values.length);
        } else {
          once = fitting((double) once * values.length, once * values.length);
        }
      }
    }
    long growth = eachPeriod;
    counts =
        LongStream.iterate(
                fitting(
                    once * Math.pow((double) growth, scope.maxHorizon()) * scope.maxHorizon(),
                    once * growth),
                count -> count * growth)
            .limit(scope.maxHorizon())
            .toArray();
    size = Arrays.stream(counts).sum();
  }

  private static long fitting(double estimate, long count) {
    if (estimate > 1e18) {
      throw new ScopeException(
          "--exhaustive would take more than 10^16 instances. Lower --max-horizon, --max-demand or"
              + " --max-min-lot, or name fewer --terms.");
    }
    return count;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public Sample get(long number) {
    long digits = number;
    int horizon = 1;
    for (; digits >= counts[horizon - 1]; horizon++) {
      digits -= counts[horizon - 1];
    }
    Instance.Builder instance =
        Instance.builder().minLot(scope.draws(Term.MIN_LOT) ? 1 + digits % minLots : 0);
    digits /= minLots;
    long[] demand = new long[horizon];
    for (int period = horizon - 1; period >= 0; period--) {
      demand[period] = scope.minDemand() + digits % demands;
      digits /= demands;
    }
    for (Map.Entry<Term, long[]> choice : choices.entrySet()) {
      Term term = choice.getKey();
      long[] values = new long[scope.model().varies(term) ? horizon : 1];
      for (int period = 0; period < values.length; period++) {
        values[period] = choice.getValue()[(int) (digits % choice.getValue().length)];
        digits /= choice.getValue().length;
      }
      // Only a limit can be absent from single periods.
      boolean absent =
          !term.isLimit() && Arrays.stream(values).anyMatch(value -> value == Term.NONE);
      instance.set(term, absent ? new long[] {Term.NONE} : values);
    }
    scope.fixed().forEach(instance::set);
    try {
      return new Sample(instance.demand(demand).build(), "exhaustive", "instance " + (number + 1));
    } catch (IllegalArgumentException refusal) {
      throw new ScopeException("an instance does not fit the options: " + refusal.getMessage());
    }
  }
}
