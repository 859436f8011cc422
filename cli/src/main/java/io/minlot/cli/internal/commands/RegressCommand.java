package io.minlot.cli.internal.commands;

import io.minlot.bench.internal.WrongAnswer;
import io.minlot.bench.internal.gate.Race;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.cli.internal.options.RaceOptions;
import io.minlot.cli.internal.terminal.Exit;
import io.minlot.cli.internal.terminal.Interruption;
import io.minlot.cli.internal.terminal.Terminal;
import io.minlot.hosting.internal.versions.Commit;
import io.minlot.hosting.internal.versions.Version;
import io.minlot.hosting.internal.versions.Versions;
import io.minlot.reports.internal.content.Correctness;
import io.minlot.reports.internal.content.Report;
import io.minlot.reports.internal.formats.ReportFiles;
import io.minlot.results.internal.benchmarks.Comparisons;
import io.minlot.results.internal.verification.Verification;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minlot regress}. */
@Command(
    name = "regress",
    description =
        "Cross-check the working tree's solver, then time it against a baseline and judge.",
    footer = {
      "  minlot regress --repo . --baseline main --build 'mvn -q package' --plugin target/mine.jar",
      "  minlot regress --repo . --baseline HEAD --candidate 'python3 solver.py'",
      "  minlot regress --baseline mine-old.jar --plugin mine.jar",
      "  minlot regress --baseline origin/main --solvers critical --horizons 1000"
    })
public final class RegressCommand implements Callable<Integer> {
  @Option(
      names = "--baseline",
      required = true,
      paramLabel = "REF_OR_JAR",
      description =
          "A git ref of --repo, or else of the minlot checkout; a solver jar; or an earlier jar of"
              + " the first --plugin.")
  private String baseline = "";

  @Mixin private final RaceOptions options = new RaceOptions();
  private final Terminal terminal;

  public RegressCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    return Interruption.interruptibly(
        () -> {
          try (Versions versions = new Versions(options.recipe(), terminal::note)) {
            GateSteps steps = new GateSteps(terminal, options, versions);
            return isFile(baseline) ? againstJar(steps, versions) : againstRef(steps, versions);
          }
        });
  }

  /** A built program may well share its name with a branch, such as main. */
  private boolean isFile(String name) {
    return new File(name).isFile() && (options.repo.isEmpty() || name.endsWith(".jar"));
  }

  private int againstJar(GateSteps steps, Versions versions) {
    options.repo.ifPresent(any -> steps.prepareResults());
    Version current = versions.current();
    Version earlier = current.withJar(Path.of(baseline));
    return judge(steps, steps.plan(current, earlier.owns()), () -> earlier, current);
  }

  /** What can be refused is refused before anything is built. */
  private int againstRef(GateSteps steps, Versions versions) {
    steps.refuseWhatNoCommitReplaces();
    Commit commit = versions.commit("--baseline", baseline, "neither a jar nor a git ref");
    steps.prepareResults();
    Version current = versions.current();
    return judge(
        steps,
        steps.plan(current, current.owns()),
        () -> versions.of(commit, baseline, "the baseline, " + baseline + ","),
        current);
  }

  private int judge(GateSteps steps, Matrix planned, Supplier<Version> baseline, Version current) {
    Path out = options.run.out;
    Version earlier = baseline.get();
    Matrix matrix = steps.including(planned, earlier);
    steps.requireThresholdsToMatch(matrix);

    // Times from an earlier run must not stand beside this one's cross-check.
    Stream.of(Comparisons.FILE, Race.BASELINE_FILE)
        .forEach(name -> out.resolve(name).toFile().delete());
    Verification checked = steps.crossCheck(current, planned, out);
    if (VerifyCommand.exitCode(checked) != Exit.OK) {
      return stop(checked);
    }
    Comparisons times;
    try {
      times = steps.race(matrix, earlier, current, out);
    } catch (WrongAnswer wrong) {
      terminal.note("minlot: " + wrong.getMessage());
      Verification again = steps.crossCheckTimed(current, planned, out);
      // A fault that does not show again must still leave no green result.
      return stop(
          again.findings().isEmpty() ? again.partialUnless(false).save(out, Duration.ZERO) : again);
    }
    int exit = options.gate.conclude(terminal, times, out);
    terminal.note(
        "Report: " + ReportFiles.write(Report.read(out), out).toAbsolutePath().normalize());
    return exit;
  }

  private int stop(Verification failed) {
    terminal.err().print(new Correctness(failed).text());
    terminal.note("Nothing is timed until the cross-check passes.");
    return VerifyCommand.exitCode(failed);
  }
}
