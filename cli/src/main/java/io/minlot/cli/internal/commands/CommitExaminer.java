package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.bisect.Bisect;
import io.minlot.bench.internal.gate.WrongAnswer;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.cli.internal.options.RaceOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.hosting.internal.HostingFailure;
import io.minlot.hosting.internal.versions.BuildFailure;
import io.minlot.hosting.internal.versions.Commit;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.reports.internal.content.Correctness;
import io.minlot.reports.internal.content.Regressions;
import io.minlot.results.internal.benchmarks.Bisection.Result;
import io.minlot.results.internal.benchmarks.Bisection.Step;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.verification.Verification;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * Puts commits through the gate against a good one. Each leaves its results in a folder of its own.
 */
final class CommitExaminer implements Bisect.Examiner {
  private final Terminal terminal;
  private final RaceOptions options;
  private final GateSteps steps;
  private final Versions versions;
  private final Map<Commit, Version> built = new HashMap<>();
  private final Version good;
  private final Matrix checked;

  /** Once some benchmarks have shown a regression, only those. */
  private Matrix timed;

  /** The good commit decides what is checked and timed, and has to pass its own cross-check. */
  CommitExaminer(
      Terminal terminal,
      RaceOptions options,
      GateSteps steps,
      Versions versions,
      Commit goodCommit) {
    this.terminal = terminal;
    this.options = options;
    this.steps = steps;
    this.versions = versions;
    good = version(goodCommit);
    checked = steps.plan(good, good.owns());
    timed = checked;
    if (checked.cells().isEmpty()) {
      throw new BenchmarkFailure(
          "no combination can be timed: " + checked.leftOut().get(0).reason() + ".");
    }
    steps.requireThresholdsToMatch(checked);
    Verification verification = steps.crossCheck(good, checked, folder(goodCommit.shortHash()));
    if (VerifyCommand.exitCode(verification) != Exit.OK) {
      terminal.err().print(new Correctness(verification).text());
      throw new BadInputException(
          "--good "
              + good.name()
              + " does not pass the cross-check. Name an earlier commit, or narrow the instances.");
    }
  }

  private Version version(Commit commit) {
    return built.computeIfAbsent(
        commit, any -> versions.of(commit, commit.shortHash(), commit.shortHash()));
  }

  private Path folder(String name) {
    return options.run.out.resolve("bisect").resolve(name);
  }

  @Override
  public Step examine(Commit commit) {
    BiFunction<Result, String, Step> step =
        (result, evidence) -> new Step(commit.hash(), commit.subject(), result, evidence);
    Step outcome;
    try {
      outcome = judge(commit, step);
    } catch (WrongAnswer wrong) {
      outcome = step.apply(Result.WRONG, String.valueOf(wrong.getMessage()));
    } catch (BuildFailure | BadInputException cannotRun) {
      outcome = step.apply(Result.SKIPPED, String.valueOf(cannotRun.getMessage()));
    }
    if (Interruption.happened()) {
      throw HostingFailure.interrupted();
    }
    terminal.note(
        commit.shortHash() + " is " + outcome.result().label() + ": " + outcome.evidence());
    return outcome;
  }

  private Step judge(Commit commit, BiFunction<Result, String, Step> step) {
    Version version = version(commit);
    Verification verification = steps.crossCheck(version, checked, folder(commit.shortHash()));
    int exit = VerifyCommand.exitCode(verification);
    if (exit != Exit.OK) {
      return step.apply(
          exit == Exit.ANSWER_IS_NO ? Result.WRONG : Result.SKIPPED,
          new Correctness(verification).verdict());
    }
    Comparisons times = race(good, version, commit.shortHash());
    Set<String> worse =
        times.comparisons().stream()
            .filter(this::isWorse)
            .map(Comparison::label)
            .collect(Collectors.toSet());
    String evidence = new Regressions(times).worst();
    if (!worse.isEmpty()) {
      timed = timed.only(cell -> worse.contains(cell.label()));
      return step.apply(Result.REGRESSED, evidence);
    }
    boolean decided =
        times.common() > 0
            && times.count(Comparison.Verdict.INCONCLUSIVE)
                    + times.count(Comparison.Verdict.REMOVED)
                == 0;
    return step.apply(decided ? Result.GOOD : Result.INCONCLUSIVE, evidence);
  }

  /** What decides nothing blames no commit, whatever {@code --fail-on} says. */
  private boolean isWorse(Comparison comparison) {
    return comparison.verdict() != Comparison.Verdict.INCONCLUSIVE
        && options.gate.fails(comparison);
  }

  @Override
  public boolean isSlower(Commit commit, Commit parent) {
    terminal.note("Confirming " + commit.shortHash() + " against its parent.");
    return race(version(parent), version(commit), parent.shortHash() + "-" + commit.shortHash())
        .comparisons()
        .stream()
        .anyMatch(
            comparison ->
                isWorse(comparison)
                    || comparison.estimate().filter(ratio -> ratio.low() > 1).isPresent());
  }

  private Comparisons race(Version baseline, Version current, String name) {
    Comparisons times = steps.race(timed, baseline, current, folder(name));
    ResultFiles.writeJson(folder(name).resolve(Comparisons.FILE), times);
    return times;
  }
}
