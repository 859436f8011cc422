package io.minlot.crosscheck.internal;

import io.minlot.crosscheck.internal.campaign.Batch;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.CampaignRun;
import io.minlot.crosscheck.internal.campaign.Share;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.instances.internal.RandomInstances;
import io.minlot.instances.internal.Scope;
import io.minlot.results.internal.verification.Tally;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Model;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** Short ways to set up and run a campaign in a test. */
public final class Campaigns {
  private Campaigns() {}

  public static Solver solver(String name, Function<Instance, Outcome> solve) {
    return solver(name, Solver.Role.EXACT, solve);
  }

  public static Solver solver(String name, Solver.Role role, Function<Instance, Outcome> solve) {
    return new Solver() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public Outcome solve(Instance instance) {
        return solve.apply(instance);
      }

      @Override
      public Role role() {
        return role;
      }
    };
  }

  public static Campaign random(long seed, long instances, Solver... solvers) {
    Batch batch =
        Batch.generated(
            new RandomInstances(seed, instances, Scope.of(Model.CLASSIC)),
            Scope.of(Model.CLASSIC),
            Share.OF_GENERATED);
    return new Campaign(
        seed,
        List.of(batch),
        Panel.named(List.of(solvers), MinLot.solvers()),
        Duration.ofSeconds(5),
        (names, instance) -> names + " on " + instance,
        "");
  }

  public static Verification run(Campaign campaign, int threads) {
    try (campaign) {
      return new CampaignRun(campaign, Stop.atTheEnd())
          .run(Verification.Shards.WHOLE, threads, done -> {}, "test");
    }
  }

  static Tally tally(Verification result, String solver) {
    return result.solvers().stream()
        .filter(record -> record.name().equals(solver))
        .findFirst()
        .orElseThrow()
        .total();
  }
}
