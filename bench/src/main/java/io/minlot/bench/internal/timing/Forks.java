package io.minlot.bench.internal.timing;

import static java.util.Objects.requireNonNullElse;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.ForkFiles;
import io.minlot.bench.internal.Labelled;
import io.minlot.bench.internal.Lookup;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.Pool;
import io.minlot.bench.internal.SolveBenchmark;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.matrix.Timing;
import io.minlot.bench.internal.turns.Heat;
import io.minlot.bench.internal.turns.TurnsBenchmark;
import io.minlot.hosting.internal.ChildJvm;
import io.minlot.hosting.internal.HostingFailure;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.hosting.internal.Scratch;
import io.minlot.hosting.internal.isolation.IsolatedSolver;
import io.minlot.solver.MinLot;
import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time combinations in forked JVMs. While it is open, no other JMH run can start. */
public final class Forks implements AutoCloseable {
  private static final long MEGABYTE = 1 << 20;

  private final JmhLock lock = new JmhLock();
  private final Scratch scratch = new Scratch();
  private int folders;

  /** Writes a cell's pool where its forks will read it. */
  public ForkFiles prepare(Matrix.Cell cell) {
    // The optima come from an algorithm other than the one that is timed.
    List<Solver> judges =
        Stream.of("circle", "auto")
            .filter(name -> !name.equals(cell.solver().name()))
            .map(MinLot::solver)
            .toList();
    ForkFiles files = ForkFiles.in(scratch.resolve(Integer.toString(++folders)));
    Pool.solvedBy(judges, cell.workload().instancesFor(cell.solver(), Integer.MAX_VALUE))
        .write(files.pool());
    return files;
  }

  /**
   * Times one solver, in all of the cell's forks.
   *
   * @throws NoAnswer if it gave up or declined
   */
  RunResult solve(Matrix.Cell cell, Lookup solvers) {
    ForkFiles files = prepare(cell);
    files.write(solvers);
    try {
      return run(
          cell,
          options(SolveBenchmark.class, cell, flags(cell, files, 1))
              .forks(cell.timing().forks())
              .addProfiler(GCProfiler.class));
    } finally {
      files.pool().toFile().delete();
    }
  }

  /** Runs one fork of turns, which leaves its result in the files, and returns how JMH ran it. */
  public BenchmarkParams turns(Matrix.Cell cell, ForkFiles files, Heat heat) {
    files.write(heat);
    List<String> flags = flags(cell, files, heat.builds().size());
    // Compiling in the foreground gives the same code the same machine code on both sides.
    flags.add("-Xbatch");
    flags.addAll(IsolatedSolver.COMPILED_APART);
    if (cell.solver() instanceof ProcessSolver) {
      // Only the exchange runs in the fork, and it settles sooner without the second compiler.
      flags.add("-XX:TieredStopAtLevel=1");
    }
    // The benchmark warms up in its set-up. What is left to warm is JMH's own loop.
    return run(
            cell,
            options(TurnsBenchmark.class, cell, flags)
                .forks(1)
                .warmupIterations(1)
                .syncIterations(false))
        .getParams();
  }

  private static RunResult run(Matrix.Cell cell, ChainedOptionsBuilder options) {
    if (Thread.currentThread().isInterrupted()) {
      throw HostingFailure.interrupted();
    }
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException failure) {
      Throwable reason = reason(failure);
      if (reason instanceof NoAnswer noAnswer) {
        throw noAnswer;
      }
      throw new BenchmarkFailure(
          cell.describe()
              + " failed: "
              + (reason instanceof BenchmarkFailure ? reason.getMessage() : reason)
              + "."
              + (reason instanceof OutOfMemoryError
                  ? " Give its forks more, for example with JAVA_OPTS=-Xmx2g."
                  : ""));
    }
  }

  /** JMH hands back what a fork threw as suppressed by the cause of its own exception. */
  private static Throwable reason(RunnerException failure) {
    Throwable cause = requireNonNullElse(failure.getCause(), failure);
    return cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
  }

  private static ChainedOptionsBuilder options(
      Class<? extends Labelled> benchmark, Matrix.Cell cell, List<String> flags) {
    Timing timing = cell.timing();
    TimeValue iteration = TimeValue.milliseconds(timing.iteration().toMillis());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName()))
            .warmupIterations(timing.warmUps())
            .warmupTime(iteration)
            .measurementIterations(timing.measurements())
            .measurementTime(iteration)
            .timeout(TimeValue.days(1))
            .jvmArgs(flags.toArray(String[]::new))
            .shouldFailOnError(true)
            .verbosity(timing.profilers().isEmpty() ? VerboseMode.SILENT : VerboseMode.NORMAL);
    cell.params().forEach(options::param);
    for (String profiler : timing.profilers()) {
      String[] nameAndSettings = profiler.split(":", 2);
      if (!nameAndSettings[0].equals("gc")) {
        options.addProfiler(
            nameAndSettings[0], nameAndSettings.length > 1 ? nameAndSettings[1] : "");
      }
    }
    return options;
  }

  private static List<String> flags(Matrix.Cell cell, ForkFiles files, int solvers) {
    ChildJvm jvm = ChildJvm.ofThisOne();
    // A heap that grows, or is first touched, during measurement splits forks into fast and slow.
    String heap = jvm.heap().orElseGet(() -> heapMegabytes(cell, files, solvers) + "m");
    List<String> flags =
        new ArrayList<>(List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch"));
    flags.addAll(jvm.flags());
    flags.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    flags.add(files.flag());
    return flags;
  }

  /** Touching a gigabyte can take seconds a fork, so the heap is sized to the work. */
  private static long heapMegabytes(Matrix.Cell cell, ForkFiles files, int solvers) {
    long work =
        (200L * cell.workload().horizon() + 4L * solvers * files.pool().toFile().length())
            / MEGABYTE;
    boolean tables =
        cell.solver().role() == Solver.Role.REFERENCE
            || cell.outside()
            || !cell.workload().isClassic();
    return 64 + work / 32 * 32 + (tables ? 384 : 0);
  }

  @Override
  public void close() {
    scratch.close();
    lock.close();
  }
}
