package io.minlot.bench.internal;

import io.minlot.instances.internal.Distribution;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.List;

/** A stated subset of the benchmark matrix, and how long each combination in it is measured. */
public enum Profile {
  QUICK,
  FULL;

  public List<String> solvers(List<Solver> known) {
    return this == QUICK
        ? List.of("auto", "critical", "scip")
        : known.stream()
            .filter(solver -> solver.role() != Solver.Role.FAULTY)
            .map(Solver::name)
            .toList();
  }

  public List<Integer> horizons() {
    return this == QUICK
        ? List.of(12, 52, 1000, 1_000_000)
        : List.of(12, 52, 1000, 30_000, 1_000_000);
  }

  public List<Distribution> distributions() {
    return this == QUICK
        ? List.of(Distribution.UNIFORM)
        : List.of(Distribution.UNIFORM, Distribution.BULK, Distribution.WORST_CASE);
  }

  public List<Long> minLots() {
    return List.of(150L, 100_003L);
  }

  public Timing timing() {
    return this == QUICK
        ? new Timing(3, 3, 3, Duration.ofMillis(100), List.of())
        : new Timing(3, 4, 4, Duration.ofMillis(250), List.of());
  }
}
