package io.minlot.cli.internal;

import io.minlot.bench.internal.Matrix;
import io.minlot.bench.internal.Profile;
import io.minlot.bench.internal.Workload;
import io.minlot.crosscheck.internal.Roster;
import io.minlot.instances.internal.BadInputException;
import io.minlot.instances.internal.Distribution;
import io.minlot.instances.internal.Item;
import io.minlot.instances.internal.Terms;
import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** What a benchmark run times. */
final class MatrixOptions {
  @Option(
      names = "--profile",
      paramLabel = "quick|full",
      description = "The part of the matrix to time (default: quick).")
  private Profile profile = Profile.QUICK;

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
      description = "JVMs for each combination (default: 3).")
  private Optional<Integer> forks = Optional.empty();

  @Option(
      names = "--profiler",
      paramLabel = "NAME[:SETTINGS]",
      description = "Add a JMH profiler, such as stack or perfnorm, and show JMH's own output.")
  private List<String> profilers = new ArrayList<>();

  boolean namesWorkloads() {
    return !horizons.isEmpty() || !distributions.isEmpty() || !minLots.isEmpty();
  }

  /** The user's items, if any, and generated demand if {@code generated}. */
  Matrix matrix(RunOptions run, List<Item> items, boolean generated) {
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
    List<Solver> solvers =
        Roster.named(
            or(run.solverNames, profile.solvers(run.roster().known())), run.roster().known());
    boolean allNamed = !run.solverNames.isEmpty() && (!horizons.isEmpty() || !generated);
    double maxEffort =
        allNamed ? Double.POSITIVE_INFINITY : Matrix.ROUTINE_EFFORT * (horizons.isEmpty() ? 1 : 10);
    return Matrix.of(
        solvers,
        workloads,
        forks.map(profile.timing()::withForks).orElse(profile.timing()).withProfilers(profilers),
        maxEffort);
  }

  private static <T> List<T> or(List<T> named, List<T> usual) {
    return named.isEmpty() ? usual : named;
  }
}
