package io.minlot.crosscheck.internal;

import static io.minlot.crosscheck.internal.Campaigns.random;
import static io.minlot.crosscheck.internal.Campaigns.run;
import static io.minlot.crosscheck.internal.Campaigns.solver;
import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.crosscheck.internal.campaign.CampaignRun;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.instances.internal.Scope;
import io.minlot.protocol.internal.lines.CandidateFailure;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Tally;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Model;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Prover;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CampaignTest {
  /** Valid, but it never makes a lot of exactly the minimum. */
  private static final Solver TIMID =
      solver(
          "timid",
          instance -> {
            Outcome outcome =
                MinLot.solve(instance.toBuilder().minLot(instance.minLot() + 1).build());
            return outcome instanceof Outcome.Solved solved
                ? new Outcome.Solved(
                    Plan.of(instance, solved.plan().production(), solved.plan().cost()))
                : outcome;
          });

  @Test
  void ourSolversAgreeWithEveryReference() {
    Verification result =
        run(
            random(
                1,
                30_000,
                Panel.standard(MinLot.solvers(), Set.of()).solvers().toArray(Solver[]::new)),
            2);
    assertThat(result.findings()).isEmpty();
    assertThat(result.conclusive()).isTrue();
    assertThat(result.total("auto").agreed()).isGreaterThan(29_900);
    assertThat(result.total("scip").agreed()).isBetween(40L, 130L);
    assertThat(result.solvers())
        .extracting(Verification.SolverRecord::total)
        .allSatisfy(tally -> assertThat(tally.offered()).isEqualTo(30_000));
  }

  @Test
  void aWrongSolverIsConvictedOnATinyInstance() {
    Verification result = run(random(1, 2000, TIMID), 2);
    assertThat(result.findings())
        .extracting(Finding::kind)
        .contains(Finding.Kind.FALSE_INFEASIBLE, Finding.Kind.SUBOPTIMAL);
    assertThat(result.findings())
        .allSatisfy(
            finding -> {
              assertThat(finding.solver()).isEqualTo("timid");
              assertThat(finding.instance().get("demand").size()).isLessThanOrEqualTo(3);
            });
  }

  @Test
  void aCheaperPlanConvictsAReferenceThatOutnumbersIt() {
    Solver first = solver("first", Solver.Role.REFERENCE, TIMID::solve);
    Solver second = solver("second", Solver.Role.REFERENCE, TIMID::solve);
    assertThat(run(random(1, 500, first, second, MinLot.solver("sweep")), 2).findings())
        .extracting(Finding::solver)
        .containsOnly("first", "second");
  }

  @Test
  void noSolversOwnTotalIsBelieved() {
    Solver boastful =
        solver(
            "boastful",
            instance ->
                MinLot.solve(instance) instanceof Outcome.Solved solved
                    ? new Outcome.Solved(Plan.of(instance, solved.plan().production(), 0))
                    : new Outcome.Infeasible());
    Solver idle = solver("idle", instance -> new Outcome.Solved(Plan.builder(instance).build(0)));
    Solver silent = solver("silent", instance -> null);
    assertThat(run(random(1, 200, boastful, idle, silent), 2).findings())
        .extracting(finding -> finding.solver() + " " + finding.kind().label())
        .containsOnly(
            "boastful wrong-cost", "idle invalid-plan", "idle wrong-cost", "silent crash");
  }

  @Test
  void givingUpIsNeverAgreement() {
    Verification result =
        run(random(1, 100, solver("hesitant", instance -> new Outcome.Undecided("time"))), 2);
    assertThat(result.undecided()).isEqualTo(100);
    assertThat(result.unjudged()).containsExactly("hesitant");
    assertThat(result.conclusive()).isFalse();
  }

  @Test
  void fastSolversDoNotConfirmEachOther() {
    Solver absent =
        solver("absent", Solver.Role.REFERENCE, instance -> new Outcome.Unsupported("no"));
    Verification result =
        run(
            Campaigns.of(
                Scope.of(Model.CLASSIC),
                1,
                100,
                new Panel(
                    List.of(MinLot.solver("auto"), MinLot.solver("sweep"), absent), Set.of())),
            2);
    assertThat(result.total("auto")).isEqualTo(new Tally(0, 0, 0, 100, 0, 0, 0));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Verification one = run(random(3, 3000, TIMID), 1);
    Verification five = run(random(3, 3000, TIMID), 5);
    assertThat(five.findings()).isNotEmpty().isEqualTo(one.findings());
    assertThat(five.solvers()).isEqualTo(one.solvers());
  }

  @Test
  void ourSolversAgreeOnTheFullModelAndNearlyAllIsJudged() {
    Verification result =
        run(
            Campaigns.of(
                Scope.of(Model.FULL), 1, 10_000, Panel.standard(MinLot.solvers(), Set.of())),
            2);
    assertThat(result.findings()).isEmpty();
    assertThat(result.total("auto").agreed()).isGreaterThan(9900);
    assertThat(result.total("auto").proved()).isBetween(1000L, 9000L);
    assertThat(result.total("scip").agreed()).isGreaterThan(30);
  }

  @Test
  void aSolverIsNeverHandedATermThatItDoesNotKnow() {
    Solver old =
        solver(
            "old",
            instance -> Model.CLASSIC.includes(instance.model()) ? MinLot.solve(instance) : null);
    Verification result =
        run(
            Campaigns.of(Scope.of(Model.FULL), 1, 500, Panel.named(List.of(old), MinLot.solvers())),
            2);
    assertThat(result.findings()).isEmpty();
    assertThat(result.total("old").unsupported()).isBetween(300L, 499L);
  }

  @Test
  void aRefusedProofIsAFindingAgainstTheProverAndConfirmsNothing() {
    Prover curves = (Prover) MinLot.solver("curves");
    Prover careless =
        new Prover() {
          @Override
          public String name() {
            return "curves";
          }

          @Override
          public Outcome solve(Instance instance) {
            return curves.solve(instance);
          }

          @Override
          public Outcome prove(Instance instance, Consumer<long[]> proof) {
            return solve(instance);
          }
        };
    Verification result =
        run(
            Campaigns.of(
                Scope.of(Model.CLASSIC),
                1,
                300,
                Panel.named(
                    List.of(MinLot.solver("sweep")),
                    List.of(MinLot.solver("enumerate"), careless))),
            2);
    assertThat(result.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(List.of(finding.solver(), finding.rule()))
                  .containsExactly("curves", "proof");
              assertThat(finding.instance().get("demand")).hasSize(1);
            });
    assertThat(result.total("sweep").proved()).isZero();
    assertThat(result.total("sweep").unconfirmed()).isPositive();
  }

  @Test
  void rangesOfOneRunRetireAHangingSolverTogether() {
    Solver hanging =
        solver(
            "hanging",
            instance -> {
              throw CandidateFailure.timeOut(Duration.ZERO);
            });
    CampaignRun run = new CampaignRun(random(1, 640, hanging), Stop.atTheEnd());
    Environment here = Environment.current();
    assertThat(run.runBlocks(0, 1, "", here).total("hanging").wrong()).isEqualTo(3);
    Verification next = run.runBlocks(1, 2, "", here);
    assertThat(next.total("hanging").skipped()).isEqualTo(next.instances()).isEqualTo(10);
  }
}
