package io.minlot.solver.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The paper's claims on all small sub-problems, as worded and as mended. docs/paper.md has the
 * table.
 */
class PaperTest {
  private static final String HOLDS = "holds";
  private static final List<Part> PARTS = Part.all(0).toList();

  /** The first counterexample among those that meet a premise, which must be met often. */
  private static String check(Predicate<Part> premise, Predicate<Part> claim) {
    assertThat(PARTS.stream().filter(premise).limit(100)).hasSize(100);
    return PARTS.stream()
        .filter(premise.and(claim.negate()))
        .map(Part::toString)
        .findFirst()
        .orElse(HOLDS);
  }

  private static boolean positive(Part part) {
    return !part.demand().contains(0);
  }

  /** Formula 7 misses a cut after the first period, and parts with no demand. */
  private static List<String> underBothDefinitions(Predicate<Part> claim) {
    return List.of(
        check(part -> positive(part) && part.minimalAsWorded(), claim),
        check(Part::minimal, claim));
  }

  @Test
  void lemma1OnlyTheLastLotPassesTheMinimum() {
    assertThat(
            underBothDefinitions(
                part ->
                    part.optimalPlans()
                        .allMatch(
                            plan ->
                                Arrays.stream(plan)
                                    .dropWhile(lot -> lot <= part.m())
                                    .skip(1)
                                    .allMatch(lot -> lot == 0))))
        .containsExactly("d = [2, 1], m = 1", HOLDS);
  }

  @Test
  void lemma2MinimalIsReal() {
    assertThat(underBothDefinitions(Part::real)).containsExactly("d = [1, 1], m = 1", HOLDS);
  }

  @Test
  void lemma3TheCriticalPeriodIsNotAfterStar() {
    assertThat(check(Part::real, part -> part.critical() <= part.star())).isEqualTo(HOLDS);
  }

  @Test
  void lemma3SharpIsCross() {
    Predicate<Part> premise = part -> part.real() && part.sharp() <= part.t();
    assertThat(
            check(premise, part -> part.d(part.sharp()) > part.m() && part.sharp() <= part.star()))
        .isEqualTo(HOLDS);
    assertThat(check(premise, part -> part.sharp() == part.cross()))
        .isEqualTo("d = [0, 0, 5, 4], m = 2");
    assertThat(check(premise, part -> part.cross() <= part.sharp())).isEqualTo(HOLDS);
  }

  @Test
  void lemma4SharpIsCritical() {
    Predicate<Part> claim =
        part -> part.sum(part.sharp(), part.t()) < part.m() && part.sharp() == part.critical();
    assertThat(
            check(
                part ->
                    part.real()
                        && part.sharp() <= part.t()
                        && part.sum(part.sharp(), part.t()) < part.m(),
                claim))
        .isEqualTo(HOLDS);
    assertThat(underBothDefinitions(part -> part.sharp() > part.t() || claim.test(part)))
        .containsExactly("d = [2, 1], m = 1", HOLDS);
  }

  @Test
  void lemma5CrossIsCritical() {
    Predicate<Part> premise =
        part ->
            part.real() && part.cross() <= part.t() && part.sum(part.cross(), part.t()) < part.m();
    Predicate<Part> claim =
        part ->
            part.sum(part.cross(), part.t()) < part.m()
                && part.cross() <= part.star()
                && part.cross() == part.critical();
    assertThat(check(premise, claim)).isEqualTo(HOLDS);
    assertThat(check(premise, part -> part.d(part.cross()) > part.m())).isEqualTo("d = [1], m = 1");
    assertThat(check(premise, part -> part.d(part.cross()) >= part.m())).isEqualTo(HOLDS);
    assertThat(underBothDefinitions(part -> part.cross() > part.t() || claim.test(part)))
        .containsExactly("d = [1, 1], m = 1", HOLDS);
  }

  @Test
  void lemma6TheCriticalSolutionIsFeasible() {
    assertThat(
            check(
                Part::withinReach,
                part -> part.real() && part.feasible(part.criticalSolution(true))))
        .isEqualTo("d = [0, 3], m = 2");
    assertThat(
            check(
                Part::withinReach,
                part -> part.real() && part.feasible(part.criticalSolution(false))))
        .isEqualTo(HOLDS);
  }

  @Test
  void theorem1TheCriticalSolutionIsOptimal() {
    assertThat(
            underBothDefinitions(
                part ->
                    part.feasible(part.criticalSolution(true))
                        && part.cost(part.criticalSolution(true)) == part.optimum()))
        .containsExactly("d = [1, 1], m = 1", HOLDS);
  }

  @Test
  void lemma7TheRecursionIsOptimal() {
    Function<String, Predicate<Part>> optimal =
        solver ->
            part ->
                MinLot.solver(solver).solve(part.instance()) instanceof Outcome.Solved solved
                    && solved.plan().cost() == part.optimum();
    assertThat(check(part -> true, optimal.apply("as-printed"))).isEqualTo("d = [1], m = 1");
    assertThat(check(part -> true, optimal.apply("critical"))).isEqualTo(HOLDS);
  }

  @Test
  void formula18IsNotFormula17() {
    assertThat(
            check(
                part -> positive(part) && part.minimal(),
                part -> part.criticalByFormula18() == part.critical()))
        .isEqualTo("d = [1], m = 1");
    Part table2 = new Part(7, List.of(6, 6, 6, 11, 2, 2));
    assertThat(List.of(table2.critical(), table2.criticalByFormula18()))
        .containsExactly(4, table2.t() + 1);
  }

  /**
   * How much a transformation moves from one period to a later one; nothing if it does not apply.
   */
  private interface Transformation {
    OptionalInt moves(Part part, int[] plan, int from, int to);
  }

  private static String improves(Transformation transformation) {
    int applied = 0;
    for (Part part :
        PARTS.stream().filter(small -> small.t() <= 4 && small.sum(0, 4) <= 11).toList()) {
      for (int[] plan : part.plans().toList()) {
        for (int from = 1; from <= part.t(); from++) {
          for (int to = from + 1; to <= part.t() + 1; to++) {
            OptionalInt amount = transformation.moves(part, plan, from, to);
            int[] changed = plan.clone();
            changed[from] -= amount.orElse(0);
            changed[to] += amount.orElse(0);
            if (amount.isPresent()
                && !(part.feasible(changed) && part.cost(changed) < part.cost(plan))) {
              return part + ", z = " + Arrays.toString(Arrays.copyOfRange(plan, 1, part.t() + 1));
            }
            applied += amount.isPresent() ? 1 : 0;
          }
        }
      }
    }
    assertThat(applied).isGreaterThan(1000);
    return HOLDS;
  }

  private static OptionalInt when(boolean applies, int amount) {
    return applies ? OptionalInt.of(amount) : OptionalInt.empty();
  }

  @Test
  void t1MovesPartOfALotToALaterOne() {
    Function<Boolean, Transformation> t1 =
        asWorded ->
            (part, plan, from, to) -> {
              int least =
                  IntStream.range(from, to).map(j -> part.stock(plan, j)).min().orElseThrow();
              return when(
                  plan[from] > plan[to] && plan[to] >= part.m() && least > 0,
                  Math.min(plan[from] - part.m(), asWorded ? part.stock(plan, to - 1) : least));
            };
    assertThat(improves(t1.apply(true))).isEqualTo("d = [2, 0, 3], m = 1, z = [3, 1, 1]");
    assertThat(improves(t1.apply(false))).isEqualTo(HOLDS);
  }

  @Test
  void t2DelaysALotThatIsNotYetNeeded() {
    assertThat(
            improves(
                (part, plan, j, to) ->
                    when(
                        to == j + 1 && j > 1 && plan[j] > 0 && part.stock(plan, j - 1) >= part.d(j),
                        plan[j])))
        .isEqualTo(HOLDS);
  }

  @Test
  void t3DelaysOneMinimumLot() {
    Function<Boolean, Transformation> t3 =
        asWorded ->
            (part, plan, j, to) -> {
              boolean spare = part.stock(plan, j) >= part.m();
              return when(
                  to == j + 1
                      && j < part.t()
                      && ((plan[j] >= 2 * part.m() && (asWorded || spare))
                          || (plan[j] == part.m() && spare)),
                  part.m());
            };
    assertThat(improves(t3.apply(true))).isEqualTo("d = [2, 0], m = 1, z = [2, 0]");
    assertThat(improves(t3.apply(false))).isEqualTo(HOLDS);
  }
}
