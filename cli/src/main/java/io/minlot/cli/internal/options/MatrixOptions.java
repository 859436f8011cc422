package io.minlot.cli.internal.options;

import io.minlot.bench.internal.matrix.Matrix;
import io.minlot.bench.internal.matrix.Profile;
import io.minlot.bench.internal.matrix.Workload;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.instances.internal.Distribution;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Terms;
import io.minlot.results.internal.benchmarks.BenchRun;
import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** What a benchmark run times. */
public final class MatrixOptions {
  @Option(
      names = "--profile",
      paramLabel = "quick|full|gate",
      description = "The part of the matrix to time (default: quick; gate for regress).")
  private Profile profile;

  @Option(
      names = "--horizons",
      split = ",",
      paramLabel = "N",
      converter = Converters.Horizon.class,
      description = "Horizons, in place of the profile's.")
  private List<Integer> horizons = new ArrayList<>();

  @Option(
      names = "--distributions",
      split = ",",
      paramLabel = "NAME",
      description =
          "From uniform, poisson, normal, lumpy, intermittent, seasonal, trend, near-lot, bulk and"
              + " worst-case.")
  private List<String> distributions = new ArrayList<>();

  @Option(
      names = "--min-lots",
      split = ",",
      paramLabel = "N",
      converter = Converters.Natural.class,
      description = "Minimum lots, in place of 150 and 100003.")
  private List<Long> minLots = new ArrayList<>();

  @Option(
      names = "--forks",
      paramLabel = "N",
      converter = Converters.Few.class,
      description = "JVMs for each combination (default: 3; regress starts with 6).")
  private Optional<Integer> forks = Optional.empty();

  @Option(
      names = "--profiler",
      paramLabel = "NAME[:SETTINGS]",
      description = "Add a JMH profiler, such as stack or perfnorm, and show JMH's own output.")
  private List<String> profilers = new ArrayList<>();

  public MatrixOptions(Profile usual) {
    profile = usual;
  }

  public boolean namesWorkloads() {
    return !horizons.isEmpty() || !distributions.isEmpty() || !minLots.isEmpty();
  }

  /** The user's items, if any, and generated demand if {@code generated}. */
  public Matrix matrix(RunOptions run, List<Item> items, boolean generated) {
    if (items.isEmpty() && !run.demand.terms().equals(Terms.NONE)) {
      throw new BadInputException(
          "the model options describe your own demand, but none is named. Add --input FILE, or set"
              + " the minimum lot of generated demand with --min-lots.");
    }
    List<Workload> workloads = new ArrayList<>();
    if (!items.isEmpty()) {
      workloads.add(Workload.of(items));
    }
    if (generated) {
      for (Distribution distribution :
          or(
              distributions.stream().map(Distribution::labelled).toList(),
              profile.distributions())) {
        for (long minLot : or(minLots, profile.minLots())) {
          or(horizons, profile.horizons())
              .forEach(
                  horizon ->
                      workloads.add(Workload.generated(distribution, horizon, minLot, run.seed)));
        }
      }
    }

    boolean allNamed = !run.solverNames.isEmpty() && (!horizons.isEmpty() || !generated);
    double maxEffort =
        allNamed ? Double.POSITIVE_INFINITY : Matrix.ROUTINE_EFFORT * (horizons.isEmpty() ? 1 : 10);
    return Matrix.of(
        solvers(run),
        workloads,
        (solver, workload) -> namesWorkloads() || profile.includes(solver, workload),
        forks.map(profile.timing()::withForks).orElse(profile.timing()).withProfilers(profilers),
        maxEffort);
  }

  /** A candidate always takes part, with the round trip after it. */
  private List<Solver> solvers(RunOptions run) {
    Roster roster = run.roster();
    List<Solver> known = roster.known();
    List<String> names =
        new ArrayList<>(or(run.solverNames, profile.solvers(known, roster.outside())));
    if (roster.candidate().isEmpty()) {
      return Roster.named(names, known);
    }
    names.add(roster.outside().get(0));
    return Stream.concat(
            Roster.named(names, known).stream(), Stream.of(roster.apply(BenchRun.ROUND_TRIP)))
        .toList();
  }

  private static <T> List<T> or(List<T> named, List<T> usual) {
    return named.isEmpty() ? usual : named;
  }
}
