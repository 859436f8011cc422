package io.minlot.crosscheck.internal.gaps;

import io.minlot.instances.internal.InstanceSource;
import io.minlot.protocol.internal.Units;
import io.minlot.results.internal.gaps.Quality;
import io.minlot.results.internal.gaps.Spread;
import io.minlot.results.internal.verification.Tally;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Collects one solver's gaps, in any order and from any thread. */
final class Ledger {
  /** The widest gap so far, on the first instance that has it. */
  record Widest(Gap gap, long number, String origin) {}

  private final SortedMap<String, DoubleStream.Builder> families = new TreeMap<>();
  private Optional<Widest> widest = Optional.empty();
  private Optional<Quality.Bill> bill = Optional.empty();
  private long zeroOptimum;
  private long zeroOptimumMissed;
  private long infeasible;

  synchronized void add(long number, InstanceSource.Sample sample, Gap gap) {
    if (!gap.hasRatio()) {
      zeroOptimum++;
      zeroOptimumMissed += Long.signum(gap.plan().cost());
      return;
    }
    families.computeIfAbsent(sample.family(), family -> DoubleStream.builder()).add(gap.value());
    if (widest.stream()
        .allMatch(
            other ->
                gap.value() > other.gap().value()
                    || (gap.value() == other.gap().value() && number < other.number()))) {
      widest = Optional.of(new Widest(gap, number, sample.name()));
    }
  }

  synchronized void addInfeasible() {
    infeasible++;
  }

  synchronized void charge(Gap gap, Units units) {
    Quality.Bill before = bill.orElse(new Quality.Bill(0, BigDecimal.ZERO, BigDecimal.ZERO));
    bill =
        Optional.of(
            new Quality.Bill(
                before.items() + 1,
                before.cost().add(units.cost(gap.plan().cost())),
                before.optimum().add(units.cost(gap.best().cost()))));
  }

  synchronized Optional<Widest> widest() {
    return widest;
  }

  /** Ends the collection. */
  synchronized Quality close(String solver, Tally answers, Optional<Quality.Worst> worst) {
    SortedMap<String, Spread> spreads = new TreeMap<>();
    List<double[]> parts = new ArrayList<>();
    families.forEach(
        (family, gaps) -> {
          double[] sorted = gaps.build().sorted().toArray();
          spreads.put(family, Spread.of(sorted));
          parts.add(sorted);
        });
    double[] all = parts.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    return new Quality(
        solver,
        Spread.of(all),
        worst.orElse(null),
        new Quality.Apart(zeroOptimum, zeroOptimumMissed, infeasible),
        bill.orElse(null),
        answers,
        spreads,
        all.length == 0
            ? List.of()
            : IntStream.rangeClosed(0, 100)
                .mapToObj(percent -> Spread.percentile(all, percent))
                .toList());
  }
}
