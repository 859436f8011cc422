package io.minlot.bench.internal.matrix;

import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.results.internal.benchmarks.JmhResult;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The combinations of solver and workload that a run times, and those that it leaves out. */
public record Matrix(List<Cell> cells, List<BenchRun.LeftOut> leftOut) {
  /** The longest solve that a profile times of its own accord, by {@link Solver#effort}. */
  public static final double ROUTINE_EFFORT = 2e9;

  /** One solver on one workload. */
  public record Cell(Solver solver, Workload workload, Timing timing, Duration estimate) {
    public SortedMap<String, String> params() {
      return new TreeMap<>(
          Map.of(
              "solver",
              solver.name(),
              "horizon",
              Integer.toString(workload.horizon()),
              "distribution",
              workload.distribution(),
              "minLot",
              workload.minLot()));
    }

    /** As {@link JmhResult#label} will have it. */
    public String label() {
      return JmhResult.label(BenchRun.BENCHMARK, params());
    }

    /** Whether the solver is a user's, whose need for memory is unknown. */
    public boolean outside() {
      return !solver.getClass().getName().startsWith("io.minlot.")
          || solver instanceof AutoCloseable;
    }

    public String describe() {
      return solver.name()
          + " on "
          + workload.distribution()
          + " demand, horizon "
          + workload.horizon()
          + ", minimum lot "
          + workload.minLot();
    }

    public BenchRun.LeftOut leftOut(BenchRun.Cause cause, String reason) {
      return new BenchRun.LeftOut(
          solver.name(),
          workload.horizon(),
          workload.distribution(),
          workload.minLot(),
          cause,
          reason);
    }
  }

  /** Solvers on one workload run back to back, so that drift does little to their ratios. */
  public static Matrix of(
      List<Solver> solvers,
      List<Workload> workloads,
      BiPredicate<Solver, Workload> included,
      Timing timing,
      double maxEffort) {
    Matrix matrix = new Matrix(new ArrayList<>(), new ArrayList<>());
    Set<List<Object>> seen = new HashSet<>();
    for (Workload workload : workloads) {
      if (seen.add(List.of(workload.distribution(), workload.horizon(), workload.minLot()))) {
        solvers.stream()
            .filter(solver -> included.test(solver, workload))
            .forEach(solver -> matrix.place(solver, workload, timing, maxEffort));
      }
    }
    return matrix;
  }

  private void place(Solver solver, Workload workload, Timing timing, double maxEffort) {
    Instance first = workload.instancesFor(solver, 1).get(0);
    Optional<String> objection =
        solver
            .knownTerms()
            .objectionTo(first)
            .map(
                unknown ->
                    solver.name().equals(ProcessSolver.CANDIDATE)
                        ? unknown + ", unless --model or --terms says so"
                        : unknown)
            .or(() -> solver.whyUnsupported(first));
    double effort = objection.isPresent() ? 0 : solver.effort(first);
    Timing fitted = timing.forEffort(effort);
    Cell cell = new Cell(solver, workload, fitted, fitted.estimate(effort));

    if (objection.isPresent()) {
      leftOut.add(cell.leftOut(BenchRun.Cause.UNSUPPORTED, objection.get()));
    } else if (effort > maxEffort) {
      leftOut.add(
          cell.leftOut(
              BenchRun.Cause.TOO_SLOW, "it is run only if --solvers and --horizons name it"));
    } else {
      cells.add(cell);
    }
  }

  /** The cells that pass a test, with nothing said of the others. */
  public Matrix only(Predicate<Cell> wanted) {
    return new Matrix(cells.stream().filter(wanted).toList(), leftOut);
  }

  /** With some cells listed as left out. */
  public Matrix leavingOut(Predicate<Cell> unwanted, String reason) {
    Stream<BenchRun.LeftOut> more =
        cells.stream()
            .filter(unwanted)
            .map(cell -> cell.leftOut(BenchRun.Cause.UNSUPPORTED, reason));
    return new Matrix(
        only(unwanted.negate()).cells, Stream.concat(leftOut.stream(), more).toList());
  }

  /** With the cells of another that this one lacks. */
  public Matrix plus(Matrix other) {
    Map<String, Cell> all = new LinkedHashMap<>();
    Stream.concat(cells.stream(), other.cells.stream())
        .forEach(cell -> all.putIfAbsent(cell.label(), cell));
    Predicate<BenchRun.LeftOut> timed =
        left ->
            all.values().stream()
                .anyMatch(cell -> cell.leftOut(left.cause(), left.reason()).equals(left));
    return new Matrix(List.copyOf(all.values()), leftOut.stream().filter(timed.negate()).toList());
  }

  public Duration estimate() {
    return cells.stream().map(Cell::estimate).reduce(Duration.ZERO, Duration::plus);
  }
}
