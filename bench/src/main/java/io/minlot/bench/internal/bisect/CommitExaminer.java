package io.minlot.bench.internal.bisect;

import io.minlot.bench.internal.WrongAnswer;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.hosting.internal.versions.BuildFailure;
import io.minlot.hosting.internal.versions.Commit;
import io.minlot.hosting.internal.versions.Version;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.results.internal.benchmarks.Bisection.Result;
import io.minlot.results.internal.benchmarks.Bisection.Step;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.verification.Verification;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts commits through the gate against a good one. */
public final class CommitExaminer implements Bisect.Examiner {
  /** The gate's steps, with the user's settings. {@code name} is that of a folder for results. */
  public interface Steps {
    /** Builds a commit once, however often it is asked for. */
    Version build(Commit commit);

    Verification crossCheck(Version version, Matrix matrix, String name);

    Comparisons race(Matrix matrix, Version baseline, Version current, String name);

    /** Whether a result would fail {@code regress}. */
    boolean fails(Comparison comparison);

    String evidence(Verification verification);

    String evidence(Comparisons times);

    /** Is told of each commit's result, as soon as there is one. */
    void examined(Commit commit, Step step);
  }

  private final Steps steps;
  private final Version good;
  private final Matrix checked;

  /** Once some benchmarks have shown a regression, only those. */
  private Matrix timed;

  public CommitExaminer(Steps steps, Version good, Matrix matrix) {
    this.steps = steps;
    this.good = good;
    checked = matrix;
    timed = matrix;
  }

  @Override
  public Step examine(Commit commit) {
    Step step;
    try {
      step = judge(commit);
    } catch (WrongAnswer wrong) {
      step = step(commit, Result.WRONG, String.valueOf(wrong.getMessage()));
    } catch (BuildFailure | BadInputException cannotRun) {
      step = step(commit, Result.SKIPPED, String.valueOf(cannotRun.getMessage()));
    }
    steps.examined(commit, step);
    return step;
  }

  private static Step step(Commit commit, Result result, String evidence) {
    return new Step(commit.hash(), commit.subject(), result, evidence);
  }

  private Step judge(Commit commit) {
    Version version = steps.build(commit);
    Verification verification = steps.crossCheck(version, checked, commit.shortHash());
    if (!verification.findings().isEmpty()) {
      return step(commit, Result.WRONG, steps.evidence(verification));
    }
    if (!verification.conclusive()) {
      return step(commit, Result.SKIPPED, steps.evidence(verification));
    }
    Comparisons times = steps.race(timed, good, version, commit.shortHash());
    Set<String> worse =
        times.comparisons().stream()
            .filter(this::isWorse)
            .map(Comparison::label)
            .collect(Collectors.toSet());
    if (!worse.isEmpty()) {
      timed = timed.only(cell -> worse.contains(cell.label()));
      return step(commit, Result.REGRESSED, steps.evidence(times));
    }
    long open =
        times.count(Comparison.Verdict.INCONCLUSIVE) + times.count(Comparison.Verdict.REMOVED);
    return step(
        commit,
        times.common() > 0 && open == 0 ? Result.GOOD : Result.INCONCLUSIVE,
        steps.evidence(times));
  }

  /** What decides nothing blames no commit, whatever {@code --fail-on} says. */
  private boolean isWorse(Comparison comparison) {
    return comparison.verdict() != Comparison.Verdict.INCONCLUSIVE && steps.fails(comparison);
  }

  @Override
  public boolean isSlower(Commit commit, Commit parent) {
    String name = parent.shortHash() + "-" + commit.shortHash();
    return steps.race(timed, steps.build(parent), steps.build(commit), name).comparisons().stream()
        .anyMatch(
            comparison ->
                isWorse(comparison)
                    || comparison.estimate().filter(ratio -> ratio.low() > 1).isPresent());
  }
}
