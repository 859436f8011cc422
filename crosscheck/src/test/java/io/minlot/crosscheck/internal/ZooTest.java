package io.minlot.crosscheck.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ZooTest {
  private static final int INSTANCES = 20_000;

  /** The fewest periods that can show a fault, where that is more than a handful. */
  private static final Map<String, Integer> LONG_FAULTS =
      Map.of("short-look-back", 49, "short-chains", 25, "byte-period", 257, "trailing-zeros", 10);

  @Test
  void everyRareFaultIsCaughtAndShrunkAndOtherTieBreakingPasses() {
    List<Solver> solvers = new ArrayList<>(Zoo.all());
    solvers.add(Zoo.choosing("other-ties", Comparator.naturalOrder()));
    Verification result =
        Campaigns.run(Campaigns.random(1, INSTANCES, solvers.toArray(Solver[]::new)), 2);

    assertThat(result.findings().stream().map(Finding::solver).distinct())
        .containsExactlyInAnyOrderElementsOf(Zoo.all().stream().map(Solver::name).toList());
    assertThat(Campaigns.tally(result, "other-ties").agreed()).isGreaterThan(17_000);
    for (Finding finding : result.findings()) {

      assertThat(finding.occurrences()).as(finding.solver()).isLessThan(INSTANCES / 10);
      assertThat(finding.instance().get("demand").size())
          .as("%s", finding.solver())
          .isLessThanOrEqualTo(LONG_FAULTS.getOrDefault(finding.solver(), 7));
    }
  }
}
