package io.minlot.instances.internal;

import io.minlot.solver.Instance;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * Every instance in a scope, shortest first: each horizon, each demand and each minimum lot from 1.
 * The other parts of the model stand where the scope fixes them, or as in the paper.
 */
public final class AllInstances implements InstanceSource {
  private final Scope scope;
  private final long demands;
  private final long minLots;

  /** How many instances have each horizon, from 1. */
  private final long[] counts;

  private final long size;

  public AllInstances(Scope scope) {
    this.scope = scope;
    demands = scope.maxDemand() - scope.minDemand() + 1;
    minLots = scope.fixedMinLot().isPresent() ? 1 : Math.max(1, scope.maxMinLot());
    if (minLots * Math.pow((double) demands, scope.maxHorizon()) * scope.maxHorizon() > 1e18) {
      throw new ScopeException(
          "--exhaustive would take more than 10^16 instances. Lower --max-horizon, --max-demand or"
              + " --max-min-lot.");
    }
    counts =
        LongStream.iterate(minLots * demands, count -> count * demands)
            .limit(scope.maxHorizon())
            .toArray();
    size = Arrays.stream(counts).sum();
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
    long minLot = 1 + digits % minLots;
    digits /= minLots;
    long[] demand = new long[horizon];
    for (int period = horizon - 1; period >= 0; period--) {
      demand[period] = scope.minDemand() + digits % demands;
      digits /= demands;
    }
    try {
      return new Sample(
          scope.narrow(Instance.builder().demand(demand).minLot(minLot)).build(),
          "exhaustive",
          "instance " + (number + 1));
    } catch (IllegalArgumentException refusal) {
      throw new ScopeException("an instance does not fit the options: " + refusal.getMessage());
    }
  }
}
