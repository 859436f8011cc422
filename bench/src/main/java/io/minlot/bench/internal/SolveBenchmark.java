package io.minlot.bench.internal;

import static java.util.Objects.requireNonNull;

import io.minlot.hosting.internal.Jars;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.reference.internal.checkers.PlanChecker;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.files.Checksums;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * How long does a solver take to turn an instance into a whole plan?
 *
 * <p>It rotates through a pool, because on one short instance the branch predictor learns the
 * answer. Set-up checks the solver's plans, so that a fast wrong solver gets no score. Only the
 * solver module's public API is used.
 */
@State(org.openjdk.jmh.annotations.Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SolveBenchmark {
  public static final String POOL_PROPERTY = "minlot.pool";
  public static final String CHECKSUMS_PROPERTY = "minlot.checksums";

  /** Set-up checks the whole pool, or what it can in this time, and one instance at least. */
  private static final Duration CHECKING = Duration.ofMillis(150);

  @Param("auto")
  public String solver = "";

  // These three label the result. The pool's file holds the instances that they describe.
  @Param("0")
  public int horizon;

  @Param("none")
  public String distribution = "";

  @Param("0")
  public String minLot = "";

  private Function<Instance, Outcome> timed = MinLot::solve;
  private AutoCloseable process = () -> {};
  private Instance[] instances = {};
  private int next;

  @Setup
  public void loadAndCheck() throws IOException, ClassNotFoundException {
    Path file =
        Path.of(
            requireNonNull(
                System.getProperty(POOL_PROPERTY), "run this benchmark with minlot bench"));
    Solver named;
    try {
      named = Pool.solvers(file).apply(solver);
    } catch (BadInputException unknown) {
      throw new NoAnswer("this build lacks the solver", false);
    }
    String checksums = System.getProperty(CHECKSUMS_PROPERTY, "");
    if (!checksums.isEmpty()) {
      prove(MinLot.class, checksums);
      if (!named.getClass().getName().startsWith("io.minlot.reference.")) {
        prove(named.getClass(), checksums);
      }
    }
    if (named instanceof AutoCloseable outside) {
      process = outside;
    }
    Pool pool = Pool.read(file);
    timed = named::solve;
    instances = pool.cases().stream().map(Pool.Case::instance).toArray(Instance[]::new);
    long deadline = System.nanoTime() + CHECKING.toNanos();
    for (Pool.Case entry : pool.cases()) {
      Outcome outcome = solve();
      if (!solver.equals(BenchRun.ROUND_TRIP)) {
        check(entry, outcome, named.role() == Solver.Role.HEURISTIC);
      }
      if (System.nanoTime() - deadline > 0) {
        break;
      }
    }
  }

  @Benchmark
  public Outcome solve() {
    Outcome outcome = timed.apply(instances[next]);
    next = next + 1 == instances.length ? 0 : next + 1;
    if (outcome instanceof Outcome.Undecided undecided) {
      throw new NoAnswer(undecided.reason(), true);
    }
    if (outcome instanceof Outcome.Unsupported unsupported) {
      throw new NoAnswer(unsupported.reason(), false);
    }
    return outcome;
  }

  @TearDown
  public void endProcess() throws Exception {
    process.close();
  }

  static void prove(Class<?> loaded, String checksums) throws IOException {
    if (!checksums.contains(Checksums.of(Jars.of(loaded)))) {
      throw new BenchmarkFailure(
          "its fork loaded "
              + loaded.getName()
              + " from another jar than it should, or the jar changed during the run");
    }
  }

  static void check(Pool.Case entry, Outcome outcome, boolean heuristic) {
    long cost = Pool.INFEASIBLE;
    if (outcome instanceof Outcome.Solved solved) {
      cost = solved.plan().cost();
      if (!PlanChecker.check(entry.instance(), solved.plan().production())
          .equals(new PlanChecker.Valid(cost))) {
        throw new BenchmarkFailure(
            "its plan fails the plan checker, so it gets no score. Run minlot verify on it");
      }
    }
    if (heuristic ? cost < entry.optimum() : cost != entry.optimum()) {
      throw new BenchmarkFailure(
          "its answer differs from another solver's optimum, so it gets no score. Run minlot verify"
              + " on it");
    }
  }
}
