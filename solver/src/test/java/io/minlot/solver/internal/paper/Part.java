package io.minlot.solver.internal.paper;

import static java.util.stream.Collectors.groupingBy;

import io.minlot.solver.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sub-problem in the paper's terms, with every plan found by brute force. Periods count from 1.
 * Nothing here comes from the solvers.
 */
record Part(int m, List<Integer> demand) {
  private static final Map<Part, List<int[]>> PLANS = new HashMap<>();

  /**
   * All that have a plan, with up to 5 periods, demand up to 6 and m up to 4, the smallest first.
   */
  static Stream<Part> all(int leastDemand) {
    return Stream.iterate(
            List.of(List.<Integer>of()),
            shorter ->
                shorter.stream()
                    .flatMap(
                        start ->
                            IntStream.rangeClosed(leastDemand, start.size() < 4 ? 6 : 3)
                                .mapToObj(
                                    next ->
                                        Stream.concat(start.stream(), Stream.of(next)).toList()))
                    .toList())
        .skip(1)
        .limit(5)
        .flatMap(
            demands ->
                IntStream.rangeClosed(1, 4)
                    .boxed()
                    .flatMap(m -> demands.stream().map(demand -> new Part(m, demand))))
        .filter(Part::solvable);
  }

  int t() {
    return demand.size();
  }

  int d(int period) {
    return demand.get(period - 1);
  }

  /** The demand after one period, up to and including another. */
  int sum(int after, int last) {
    return IntStream.rangeClosed(after + 1, Math.min(last, t())).map(this::d).sum();
  }

  int k(int period) {
    return period == 0 ? -1 : sum(0, period) / m;
  }

  boolean solvable() {
    return sum(0, t()) >= m;
  }

  private int first(IntPredicate test) {
    return IntStream.rangeClosed(1, t()).filter(test).findFirst().orElse(t() + 1);
  }

  int star() {
    return first(j -> sum(0, j) % m == 0 && k(j) >= 1 && k(j) <= j);
  }

  int sharp() {
    return first(j -> sum(0, j) > j * m);
  }

  int cross() {
    return first(j -> k(j) - k(j - 1) > 1);
  }

  int critical() {
    return first(j -> sum(0, j) > (k(t()) - 1) * m);
  }

  int criticalByFormula18() {
    return first(j -> k(j) == k(t()) - 1);
  }

  boolean real() {
    return sum(star(), t()) < m;
  }

  /** Formula 26. */
  boolean withinReach() {
    return sum(Math.min(star(), Math.min(sharp(), cross())), t()) < m;
  }

  /** Formula 7: no cut strictly inside leaves two solvable parts at the same cost. */
  boolean minimalAsWorded() {
    return IntStream.range(2, t())
        .noneMatch(
            cut -> {
              Part left = new Part(m, demand.subList(0, cut));
              Part right = new Part(m, demand.subList(cut, t()));
              return left.solvable()
                  && right.solvable()
                  && left.optimum() + right.optimum() == optimum();
            });
  }

  /** What the paper means: every optimal plan holds stock until the last period. */
  boolean minimal() {
    return optimalPlans()
        .allMatch(plan -> IntStream.range(1, t()).allMatch(j -> stock(plan, j) > 0));
  }

  /** Formulas 24 and 25. */
  int[] criticalSolution(boolean asPrinted) {
    IntUnaryOperator stock =
        j ->
            j == 0
                ? 0
                : j >= critical()
                    ? sum(j, t())
                    : asPrinted ? (k(j) + 1) * m - sum(0, j) : Math.floorMod(-sum(0, j), m);
    return IntStream.rangeClosed(0, t() + 1)
        .map(j -> j == 0 || j > t() ? 0 : stock.applyAsInt(j) + d(j) - stock.applyAsInt(j - 1))
        .toArray();
  }

  /** A plan is indexed by period, with a spare place at each end. */
  int stock(int[] plan, int period) {
    return Arrays.stream(plan, 0, period + 1).sum() - sum(0, period);
  }

  int cost(int[] plan) {
    return IntStream.rangeClosed(1, t()).map(j -> stock(plan, j)).sum();
  }

  boolean feasible(int[] plan) {
    return stock(plan, t()) == 0
        && IntStream.rangeClosed(1, t())
            .allMatch(j -> stock(plan, j) >= 0 && (plan[j] == 0 || plan[j] >= m));
  }

  Stream<int[]> plans() {
    List<int[]> found = new ArrayList<>();
    extend(new int[t() + 2], 1, 0, found);
    return found.stream();
  }

  private void extend(int[] plan, int period, int made, List<int[]> found) {
    if (period > t()) {
      found.add(plan.clone());
      return;
    }
    int most = sum(0, t()) - made;
    for (int lot = Math.max(0, sum(0, period) - made); lot <= most; lot++) {
      if (lot == 0 || lot >= m) {
        plan[period] = lot;
        extend(plan, period + 1, made + lot, found);
      }
    }
  }

  Stream<int[]> optimalPlans() {
    return PLANS
        .computeIfAbsent(
            this,
            part ->
                plans()
                    .collect(groupingBy(this::cost, TreeMap::new, Collectors.toList()))
                    .firstEntry()
                    .getValue())
        .stream();
  }

  int optimum() {
    return cost(optimalPlans().findFirst().orElseThrow());
  }

  Instance instance() {
    return Instance.builder().minLot(m).demand(demand.stream().mapToLong(d -> d).toArray()).build();
  }

  @Override
  public String toString() {
    return "d = " + demand + ", m = " + m;
  }
}
