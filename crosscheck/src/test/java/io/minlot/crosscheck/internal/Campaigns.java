package io.minlot.crosscheck.internal;

import io.minlot.crosscheck.internal.campaign.Batch;
import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.CampaignRun;
import io.minlot.crosscheck.internal.campaign.Share;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.settings.Roster;
import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.instances.internal.RandomInstances;
import io.minlot.instances.internal.Scope;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Model;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.util.List;
import java.util.function.Function;

/** Short ways to set up and run a campaign in a test. */
public final class Campaigns {
  private Campaigns() {}

  public static Solver solver(String name, Function<Instance, Outcome> solve) {
    return solver(name, Solver.Role.EXACT, solve);
  }

  public static Solver solver(String name, Solver.Role role, Function<Instance, Outcome> solve) {
    return solver(name, role, Model.CLASSIC, solve);
  }

  public static Solver solver(
      String name, Solver.Role role, Model known, Function<Instance, Outcome> solve) {
    return new Solver() {
      @Override
      public Model knownTerms() {
        return known;
      }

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
    return of(
        Scope.of(Model.CLASSIC), seed, instances, Panel.named(List.of(solvers), MinLot.solvers()));
  }

  public static Campaign of(Scope scope, long seed, long instances, Panel panel) {
    return new Campaign(
        seed,
        List.of(
            Batch.generated(
                new RandomInstances(seed, instances, scope), scope, Share.OF_GENERATED)),
        panel,
        Roster.STANDARD.setup(scope.terms(), List.of()),
        (names, instance) -> names + " on " + instance,
        "");
  }

  public static Verification run(Campaign campaign, int threads) {
    try (campaign) {
      return new CampaignRun(campaign, Stop.atTheEnd())
          .run(Verification.Shards.WHOLE, threads, done -> {}, "test");
    }
  }
}
