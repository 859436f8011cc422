package io.minlot.bench.internal.timing;

import static java.util.Objects.requireNonNullElse;

import io.minlot.bench.internal.BenchmarkFailure;
import io.minlot.bench.internal.NoAnswer;
import io.minlot.bench.internal.SolveBenchmark;
import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.matrix.Timing;
import io.minlot.bench.internal.matrix.Workload;
import io.minlot.hosting.internal.HostingFailure;
import io.minlot.solver.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time one combination in forked JVMs. */
final class Forks {
  private static final String CLASS_PATH = "java.class.path";
  private static final long MEGABYTE = 1 << 20;

  private Forks() {}

  /**
   * Times a cell on the pool in a file.
   *
   * @throws NoAnswer if the solver gave up or declined
   */
  static synchronized RunResult run(Matrix.Cell cell, int forks, Build build, Path pool) {
    if (Thread.currentThread().isInterrupted()) {
      throw HostingFailure.interrupted();
    }
    // JMH gives a fork the class path in this property, and has no option for another.
    String classPath = System.getProperty(CLASS_PATH);
    System.setProperty(CLASS_PATH, build.classPath(classPath));
    try {
      return new Runner(options(cell, build, pool).forks(forks).build()).runSingle();
    } catch (RunnerException failure) {
      Throwable reason = reason(failure);
      if (reason instanceof NoAnswer noAnswer) {
        throw noAnswer;
      }
      String message = String.valueOf(reason.getMessage());
      if (message.contains("JMH lock")) {
        throw new BenchmarkFailure(
            "another JMH run is under way on this machine, and the two would disturb each other."
                + " Try again when it has ended.");
      }
      throw new BenchmarkFailure(
          cell.describe()
              + " failed: "
              + (reason instanceof BenchmarkFailure ? message : reason)
              + ".");
    } finally {
      System.setProperty(CLASS_PATH, classPath);
    }
  }

  /** JMH hands back what a fork threw as suppressed by the cause of its own exception. */
  private static Throwable reason(RunnerException failure) {
    Throwable cause = requireNonNullElse(failure.getCause(), failure);
    return cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause;
  }

  private static ChainedOptionsBuilder options(Matrix.Cell cell, Build build, Path pool) {
    Timing timing = cell.timing();
    Workload workload = cell.workload();
    TimeValue iteration = TimeValue.milliseconds(timing.iteration().toMillis());

    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(SolveBenchmark.class.getName()))
            .param("solver", cell.solver().name())
            .param("horizon", Integer.toString(workload.horizon()))
            .param("distribution", workload.distribution())
            .param("minLot", workload.minLot())
            .warmupIterations(timing.warmUps())
            .warmupTime(iteration)
            .measurementIterations(timing.measurements())
            .measurementTime(iteration)
            .timeout(TimeValue.days(1))
            .jvmArgs(flags(cell, build, pool).toArray(String[]::new))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(timing.profilers().isEmpty() ? VerboseMode.SILENT : VerboseMode.NORMAL);
    for (String profiler : timing.profilers()) {
      String[] nameAndSettings = profiler.split(":", 2);
      if (!nameAndSettings[0].equals("gc")) {
        options.addProfiler(
            nameAndSettings[0], nameAndSettings.length > 1 ? nameAndSettings[1] : "");
      }
    }
    return options;
  }

  private static List<String> flags(Matrix.Cell cell, Build build, Path pool) {
    // A heap that grows, or is first touched, during measurement splits forks into fast and slow.
    String heap = heapMegabytes(cell, pool) + "m";
    List<String> flags =
        new ArrayList<>(
            List.of("-Xms" + heap, "-Xmx" + heap, "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC"));
    flags.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    flags.add("-D" + SolveBenchmark.POOL_PROPERTY + "=" + pool);
    flags.add("-D" + SolveBenchmark.CHECKSUMS_PROPERTY + "=" + String.join(",", build.checksums()));
    return flags;
  }

  /** Touching a gigabyte can take seconds a fork, so the heap is sized to the work. */
  private static long heapMegabytes(Matrix.Cell cell, Path pool) {
    long work = (200L * cell.workload().horizon() + 4 * pool.toFile().length()) / MEGABYTE;
    long tables = cell.solver().role() == Solver.Role.REFERENCE || cell.outside() ? 384 : 0;
    return 64 + work / 32 * 32 + tables;
  }
}
