package io.minlot.bench.internal.bisect;

import static java.util.Objects.requireNonNull;

import io.minlot.hosting.internal.versions.Commit;
import io.minlot.results.internal.benchmarks.Bisection;
import io.minlot.results.internal.benchmarks.Bisection.Result;
import io.minlot.results.internal.benchmarks.Bisection.Step;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Halves the commits between a good one and a bad one, merges included.
 *
 * <p>Each commit is held against the good one. One that decides nothing is stepped round, and stays
 * a suspect. So does a wrong one where a slowdown is sought, since a later commit has mended it. A
 * slowdown is pinned on a commit only if it is also slower than its parents: where time crept over
 * the threshold, which side a commit falls on is chance.
 */
public final class Bisect {
  /** Builds, checks and times commits. */
  public interface Examiner {
    /** Holds a commit against the good one. */
    Step examine(Commit commit);

    /** Whether a commit is shown to be slower than its parent, by however little. */
    boolean isSlower(Commit commit, Commit parent);
  }

  private final Commit good;
  private final List<Commit> commits;
  private final Ancestry ancestry;
  private final Examiner examiner;
  private final Map<Integer, Step> steps = new LinkedHashMap<>();

  /** {@code commits} descend from the good one, parents first, and end with the bad one. */
  public Bisect(Commit good, List<Commit> commits, Examiner examiner) {
    this.good = good;
    this.commits = commits;
    this.examiner = examiner;
    ancestry = new Ancestry(commits);
  }

  public Bisection search(String command) {
    int bad = commits.size() - 1;
    if (!examine(bad).isBad()) {
      return result(bad, new BitSet(), command);
    }
    for (Optional<Integer> next = next(bad); next.isPresent(); next = next(bad)) {
      Result result = examine(next.get());
      if (result == Result.REGRESSED || (result == Result.WRONG && resultOf(bad) == result)) {
        bad = next.get();
      }
    }
    BitSet suspects = suspects(bad);
    boolean crept =
        suspects.cardinality() == 1
            && resultOf(bad) == Result.REGRESSED
            && !isSlowerThanItsParents(commits.get(bad));
    return result(bad, crept ? ancestry.lineage(bad) : suspects, command);
  }

  private Result examine(int commit) {
    steps.put(commit, examiner.examine(commits.get(commit)));
    return resultOf(commit);
  }

  private Result resultOf(int commit) {
    return requireNonNull(steps.get(commit)).result();
  }

  /** Where a wrong answer is sought, right answers clear a commit whatever its times. */
  private BitSet suspects(int bad) {
    BitSet suspects = ancestry.lineage(bad);
    steps.forEach(
        (commit, step) -> {
          boolean cleared =
              step.result() == Result.GOOD
                  || (step.result() == Result.INCONCLUSIVE && resultOf(bad) == Result.WRONG);
          // A descendant of the bad commit says only that the fault was mended for a while.
          if (cleared && !ancestry.lineage(commit).get(bad)) {
            suspects.andNot(ancestry.lineage(commit));
          }
        });
    return suspects;
  }

  private Optional<Integer> next(int bad) {
    BitSet suspects = suspects(bad);
    return suspects.stream()
        .boxed()
        .filter(commit -> !steps.containsKey(commit))
        .max(Comparator.comparingInt(commit -> ancestry.ruledOutBy(commit, suspects)));
  }

  private boolean isSlowerThanItsParents(Commit commit) {
    return steps.entrySet().stream()
        .filter(step -> step.getValue().result() == Result.GOOD)
        .map(step -> commits.get(step.getKey()))
        .filter(parent -> commit.parents().contains(parent.hash()))
        .allMatch(parent -> examiner.isSlower(commit, parent));
  }

  private Bisection result(int bad, BitSet suspects, String command) {
    List<String> hashes = suspects.stream().mapToObj(commit -> commits.get(commit).hash()).toList();
    return new Bisection(
        ResultFiles.FORMAT,
        hashes.size() == 1 ? hashes.get(0) : null,
        hashes.isEmpty() ? null : resultOf(bad),
        hashes,
        good.hash(),
        commits.get(commits.size() - 1).hash(),
        List.copyOf(steps.values()),
        command,
        Environment.current());
  }
}
