package io.minlot.cli.internal;

import io.minlot.crosscheck.internal.Batch;
import io.minlot.crosscheck.internal.Campaign;
import io.minlot.crosscheck.internal.Panel;
import io.minlot.crosscheck.internal.Share;
import io.minlot.instances.internal.Item;
import io.minlot.instances.internal.RandomInstances;
import io.minlot.instances.internal.Scope;
import io.minlot.instances.internal.Terms;
import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Option;

/** What a cross-check examines. */
final class CampaignOptions {
  private static final long DEFAULT_INSTANCES = 100_000;
  private static final long DEFAULT_INSTANCES_FOR_MIP = 500;

  @Option(
      names = "--instances",
      paramLabel = "N",
      converter = Converters.Natural.class,
      description = "How many random instances to check (default: 100000).")
  private Optional<Long> instances = Optional.empty();

  @Option(
      names = "--max-horizon",
      paramLabel = "N",
      converter = Converters.Horizon.class,
      description = "The most periods in one of them (default: 300).")
  private Optional<Integer> maxHorizon = Optional.empty();

  @Option(
      names = "--mip-share",
      paramLabel = "1/N|all",
      converter = Converters.OneIn.class,
      description = "The MIP's share of the instances (default: the first 100, then 1/500).")
  private Optional<Share> mipShare = Optional.empty();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Few.class,
      description = "Threads to check on (default: one a core).")
  int threads = Runtime.getRuntime().availableProcessors();

  Campaign campaign(RunOptions run, List<Item> items) {
    List<Solver> known = run.solvers.known();
    Panel panel =
        run.solverNames.isEmpty()
            ? Panel.standard(known, Set.of())
            : Panel.named(run.solvers.named(run.solverNames), known);
    Optional<Share> share =
        mipShare.or(
            () -> panel.restsOnSlowReferences() ? Optional.of(Share.oneIn(1)) : Optional.empty());
    List<Batch> batches = new ArrayList<>();
    if (!items.isEmpty()) {
      batches.add(Batch.items(items, share.orElse(Share.OF_ITEMS)));
    }
    long count =
        instances.orElse(
            run.demand.isInline()
                ? 0
                : panel.restsOnSlowReferences() ? DEFAULT_INSTANCES_FOR_MIP : DEFAULT_INSTANCES);
    if (count > 0) {
      // The model options describe the user's items if there are any, and else the random ones.
      Terms fixed = items.isEmpty() ? run.demand.terms() : Terms.NONE;
      Scope scope =
          new Scope(
              maxHorizon.orElse(Scope.DEFAULT_MAX_HORIZON),
              0,
              Scope.NO_LIMIT,
              Scope.NO_LIMIT,
              fixed);
      batches.add(
          Batch.generated(
              new RandomInstances(run.seed, count, scope),
              scope,
              share.orElse(Share.OF_GENERATED)));
    }
    return new Campaign(run.seed, batches, panel);
  }
}
