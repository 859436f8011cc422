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
 * Decides benchmarks on two builds by alternating their forks, and adding forks while the answer is
 * open.
 *
 * <p>Neighbouring forks are paired, so that drift hits both sides alike, and the side that goes
 * first alternates too. The data is looked at when the pairs have doubled, four times at most, and
 * each look at each benchmark gets an equal part of the 5% chance of a false alarm.
 */
final class Gate {
  static final int LOOKS = 4;

  /** One benchmark on both builds. */
  interface Trial {
    /** Runs one more fork. A side that has no answer may do nothing. */
    void fork(boolean baseline);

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
  List<Comparison> decide(int firstPairs, BooleanSupplier hasTime) {
    double alpha = Estimate.ALPHA / LOOKS / trials.size();
    List<Trial> open = new ArrayList<>(trials);
    int pairs = 0;
    for (int look = 0; look < LOOKS && !open.isEmpty(); look++) {
      for (; pairs < firstPairs << look && (look == 0 || hasTime.getAsBoolean()); pairs++) {
        for (Trial trial : open) {
          trial.fork(pairs % 2 == 0);
          trial.fork(pairs % 2 != 0);
        }
      }
      open.removeIf(trial -> isSettled(trial, alpha));
    }
    return trials.stream().flatMap(trial -> Stream.ofNullable(verdicts.get(trial))).toList();
  }

  private boolean isSettled(Trial trial, double alpha) {
    Judge.Pair results = trial.results();
    verdicts.remove(trial);
    if (results.baseline().isEmpty() && results.current().isEmpty()) {
      return true;
    }
    Comparison comparison =
        judge.judge(
            results,
            (before, after) ->
                Estimate.ofLogs(
                    IntStream.range(0, before.length)
                        .mapToDouble(pair -> after[pair] - before[pair])
                        .toArray(),
                    alpha));
    verdicts.put(trial, comparison);
    return comparison.verdict() != Comparison.Verdict.INCONCLUSIVE;
  }
}
