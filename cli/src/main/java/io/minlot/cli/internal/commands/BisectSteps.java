package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.bisect.CommitExaminer;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.cli.internal.options.RaceOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.hosting.internal.HostingFailure;
import io.minlot.hosting.internal.versions.Commit;
import io.minlot.hosting.internal.versions.Version;
import io.minlot.hosting.internal.versions.Versions;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.reports.internal.content.Correctness;
import io.minlot.reports.internal.content.Regressions;
import io.minlot.results.internal.benchmarks.Bisection;
import io.minlot.results.internal.benchmarks.Comparison;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.verification.Verification;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The gate's steps for the commits of a search. Each leaves its results in a folder of its own. */
final class BisectSteps implements CommitExaminer.Steps {
  private final Terminal terminal;
  private final RaceOptions options;
  private final GateSteps gate;
  private final Versions versions;
  private final Map<Commit, Version> built = new HashMap<>();

  BisectSteps(Terminal terminal, RaceOptions options, GateSteps gate, Versions versions) {
    this.terminal = terminal;
    this.options = options;
    this.gate = gate;
    this.versions = versions;
  }

  /** The good commit decides what is checked and timed, and has to pass its own cross-check. */
  CommitExaminer against(Commit commit) {
    Version good = build(commit);
    Matrix matrix = gate.plan(good, good.owns());
    gate.requireThresholdsToMatch(matrix);
    Verification verification = crossCheck(good, matrix, good.name());
    if (VerifyCommand.exitCode(verification) != Exit.OK) {
      terminal.err().print(new Correctness(verification).text());
      throw new BadInputException(
          "--good "
              + good.name()
              + " does not pass the cross-check. Name an earlier commit, or narrow the instances.");
    }
    return new CommitExaminer(this, good, matrix);
  }

  @Override
  public Version build(Commit commit) {
    return built.computeIfAbsent(
        commit, any -> versions.of(commit, commit.shortHash(), commit.shortHash()));
  }

  @Override
  public Verification crossCheck(Version version, Matrix matrix, String name) {
    return gate.crossCheck(version, matrix, folder(name));
  }

  @Override
  public Comparisons race(Matrix matrix, Version baseline, Version current, String name) {
    Comparisons times = gate.race(matrix, baseline, current, folder(name));
    ResultFiles.writeJson(folder(name).resolve(Comparisons.FILE), times);
    return times;
  }

  private Path folder(String name) {
    return options.run.out.resolve("bisect").resolve(name);
  }

  @Override
  public boolean fails(Comparison comparison) {
    return options.gate.fails(comparison);
  }

  @Override
  public String evidence(Verification verification) {
    return new Correctness(verification).verdict();
  }

  @Override
  public String evidence(Comparisons times) {
    return new Regressions(times).worst();
  }

  /** An interruption ends builds and solvers, which is no fault of their commit. */
  @Override
  public void examined(Commit commit, Bisection.Step step) {
    if (Interruption.happened()) {
      throw HostingFailure.interrupted();
    }
    terminal.note(commit.shortHash() + " is " + step.result().label() + ": " + step.evidence());
  }
}
