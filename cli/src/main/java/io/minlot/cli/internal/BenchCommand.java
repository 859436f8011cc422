package io.minlot.cli.internal;

import io.minlot.bench.internal.Build;
import io.minlot.bench.internal.Matrix;
import io.minlot.bench.internal.MatrixRun;
import io.minlot.bench.internal.Profile;
import io.minlot.instances.internal.Item;
import io.minlot.reports.internal.Figures;
import io.minlot.reports.internal.Speed;
import io.minlot.results.internal.BenchRun;
import io.minlot.results.internal.JmhFile;
import io.minlot.results.internal.ResultFiles;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minlot bench}. */
@Command(
    name = "bench",
    description = "Time the solvers with JMH, over horizons, distributions and minimum lots.",
    footer = {
      "  minlot bench",
      "  minlot bench --solvers auto,critical --horizons 52,1000 --distributions bulk --forks 5",
      "  minlot bench --input examples/weekly-demand.csv --min-lot 40"
    })
final class BenchCommand implements Callable<Integer> {
  @Mixin private final MatrixOptions matrix = new MatrixOptions(Profile.QUICK);
  @Mixin private final RunOptions run = new RunOptions();

  private final Terminal terminal;

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    List<Item> items = run.demand.items(terminal);
    Speed speed =
        bench(terminal, matrix.matrix(run, items, items.isEmpty() || matrix.namesWorkloads()), run);
    terminal.out().print(speed.text());
    terminal.out().println("Result: " + run.out.resolve(BenchRun.JMH_FILE));
    return speed.results().isEmpty() ? Exit.NOT_DONE : Exit.OK;
  }

  /** Times a matrix and saves its result. */
  static Speed bench(Terminal terminal, Matrix matrix, RunOptions run) {
    ResultFiles.prepare(run.out);
    Duration estimate = matrix.estimate();

    terminal.note(
        "Timing "
            + Figures.count(matrix.cells().size(), "combination")
            + ", in about "
            + Figures.duration(estimate)
            + ". Other work on this machine will disturb the times.");
    try (Progress progress = new Progress(terminal, "Benchmarks", estimate.toMillis())) {
      MatrixRun timing =
          new MatrixRun(
              matrix,
              run.seed,
              terminal.command(),
              run.out,
              time -> progress.advance(time.toMillis()));
      return Interruption.interruptibly(
          () -> {
            timing.time(Build.running(run.roster()));
            return new Speed(
                JmhFile.read(run.out.resolve(BenchRun.JMH_FILE)),
                Optional.of(ResultFiles.read(run.out.resolve(BenchRun.FILE), BenchRun.class)));
          });
    }
  }
}
