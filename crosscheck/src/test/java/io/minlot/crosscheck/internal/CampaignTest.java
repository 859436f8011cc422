package io.minlot.crosscheck.internal;

import static io.minlot.crosscheck.internal.Campaigns.random;
import static io.minlot.crosscheck.internal.Campaigns.run;
import static io.minlot.crosscheck.internal.Campaigns.solver;
import static io.minlot.crosscheck.internal.Campaigns.tally;
import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Tally;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.util.Set;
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
    assertThat(tally(result, "auto").agreed()).isGreaterThan(24_000);
    assertThat(tally(result, "scip").agreed()).isBetween(40L, 130L);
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
        run(random(1, 100, MinLot.solver("auto"), MinLot.solver("sweep"), absent), 2);
    assertThat(tally(result, "auto")).isEqualTo(new Tally(0, 0, 100, 0, 0, 0));
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    Verification one = run(random(3, 3000, TIMID), 1);
    Verification five = run(random(3, 3000, TIMID), 5);
    assertThat(five.findings()).isNotEmpty().isEqualTo(one.findings());
    assertThat(five.solvers()).isEqualTo(one.solvers());
  }
}
