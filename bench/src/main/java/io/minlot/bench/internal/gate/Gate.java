package io.minlot.bench.internal.gate;

import io.minlot.bench.internal.statistics.Judge;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides benchmarks on two builds, adding forks while the answer is open.
 *
 * <p>A fork times both builds, and gives one sample: the logarithm of the ratio of their times. The
 * samples are looked at when they have doubled, five times at most, and each look gets an equal
 * part of each error rate. An alarm's 5% is also shared among the benchmarks. {@code unchanged} is
 * decided by two one-sided tests, which need no such sharing: to call all benchmarks unchanged
 * wrongly, it has to get the changed one wrong.
 */
final class Gate {
  static final int LOOKS = 5;

  /** One benchmark on both builds. */
  interface Trial {
    /** Runs one more fork, and returns whether both sides still have times. */
    boolean fork();

    /** All that the forks have measured. */
    Judge.Pair results();
  }

  private final Judge judge;
  private final List<? extends Trial> trials;
  private final Map<Trial, Comparison> verdicts = new HashMap<>();

  Gate(Judge judge, List<? extends Trial> trials) {
    this.judge = judge;
    this.trials = trials;
  }

  /** {@code hasTime} is asked before each round after the first look. */
  List<Comparison> decide(int firstForks, BooleanSupplier hasTime) {
    List<Trial> open = new ArrayList<>(trials);
    int forks = 0;
    for (int look = 0; look < LOOKS && !open.isEmpty(); look++) {
      for (; forks < firstForks << look && (look == 0 || hasTime.getAsBoolean()); forks++) {
        for (Trial trial : List.copyOf(open)) {
          if (!trial.fork() && isSettled(trial)) {
            open.remove(trial);
          }
        }
      }
      open.removeIf(this::isSettled);
    }
    return trials.stream().flatMap(trial -> Stream.ofNullable(verdicts.get(trial))).toList();
  }

  private boolean isSettled(Trial trial) {
    Judge.Pair results = trial.results();
    verdicts.remove(trial);
    if (results.baseline().isEmpty() && results.current().isEmpty()) {
      return true;
    }
    // Two one-sided tests pass if the interval of twice their error rate is inside the threshold.
    Comparison comparison = paired(results, 2 * Estimate.ALPHA / LOOKS);
    if (comparison.verdict() != Comparison.Verdict.UNCHANGED) {
      comparison = paired(results, Estimate.ALPHA / LOOKS / trials.size());
    }
    verdicts.put(trial, comparison);
    return comparison.verdict() != Comparison.Verdict.INCONCLUSIVE;
  }

  private Comparison paired(Judge.Pair results, double alpha) {
    return judge.judge(
        results,
        (before, after) ->
            Estimate.ofLogs(
                IntStream.range(0, before.length)
                    .mapToDouble(fork -> after[fork] - before[fork])
                    .toArray(),
                alpha));
  }
}
