package io.minlot.solver.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Plan;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleOfThumbTest {
  /**
   * Worked by hand, at a setup cost of 100 and a holding cost of 1. From period 1, covering 1 to 4
   * periods holds 0, 50, 70 and 220.
   *
   * <ul>
   *   <li>Silver-Meal: 100, 75, 56.7, 80 a period, so 3 periods. From 4: 100, 75, 56.7, 57.5, so 3.
   *       From 7: 100, 70, 60, 67.5, so 3.
   *   <li>Least unit cost: 5, 2.14, 2.13, 2.46, so 3. From 4: 2, 1.5, 1.55, so 2. From 6: 10, 4,
   *       2.86, 2.89, so 3. From 9: 5, 2.6.
   *   <li>Part-period: 70 is nearest to 100, so 3. From 4: 0, 50, 70, 130, a tie, so 3. From 7: 0,
   *       40, 80, 170, so 3.
   * </ul>
   */
  private static final Instance TEXTBOOK =
      Instance.builder().demand(20, 50, 10, 50, 50, 10, 20, 40, 20, 30).setupCost(100).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lot-for-lot     | [20, 50, 10, 50, 50, 10, 20, 40, 20, 30] | 1000
          silver-meal     | [80, 0, 0, 110, 0, 0, 80, 0, 0, 30]      | 620
          least-unit-cost | [80, 0, 0, 100, 0, 70, 0, 0, 50, 0]      | 650
          part-period     | [80, 0, 0, 110, 0, 0, 80, 0, 0, 30]      | 620
          """)
  void eachRuleGivesItsWorkedPlan(String rule, String lots, long cost) {
    Plan plan = MinLot.solver(rule).solve(TEXTBOOK).plan();
    assertThat(Arrays.toString(plan.production())).isEqualTo(lots);
    assertThat(plan.cost()).isEqualTo(cost);
  }

  /**
   * A second period raises the cost a period from 100 to 110, but holding 120 is nearer to 100 than
   * holding nothing.
   */
  @Test
  void partPeriodGoesOnWhereSilverMealStops() {
    Instance instance = Instance.builder().demand(10, 120).setupCost(100).build();
    assertThat(MinLot.solver("silver-meal").solve(instance).plan().production())
        .containsExactly(10, 120);
    assertThat(MinLot.solver("part-period").solve(instance).plan().production())
        .containsExactly(130, 0);
  }

  @Test
  void aLotIsRaisedToTheMinimumAndTheMultiple() {
    Instance instance =
        Instance.builder().demand(3, 6, 9).minLot(7).lotMultiple(4).closing(Closing.FREE).build();
    assertThat(MinLot.solver("lot-for-lot").solve(instance).plan().production())
        .containsExactly(8, 8, 8);
  }

  @Test
  void underExactClosingTheLastLotsGiveUpTheSurplus() {
    Instance instance = Instance.builder().demand(6, 6, 6).minLot(7).build();
    assertThat(MinLot.solver("lot-for-lot").solve(instance).plan().production())
        .containsExactly(7, 11, 0);
  }

  @Test
  void lotForLotWithAMinimumIsRoundUp() {
    Instance instance =
        Instance.builder()
            .demand(new SplittableRandom(1).longs(200, 0, 30).toArray())
            .minLot(25)
            .openingStock(40)
            .closing(Closing.FREE)
            .build();
    assertThat(MinLot.solver("lot-for-lot").solve(instance))
        .isEqualTo(MinLot.solver("round-up").solve(instance));
  }
}
