package io.minlot.reference.internal;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Term;
import java.util.List;
import java.util.OptionalLong;

/**
 * Instances whose optima are known from the paper, from textbooks and from faults seen elsewhere.
 */
final class KnownOptima {
  private KnownOptima() {}

  record Case(String name, Instance instance, OptionalLong cost) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Case> all() {
    return List.of(
        known("paper, example 1", 8, of(7, 4, 4, 4, 4)),
        known("paper, demand of table 1", 12, of(7, 4, 4, 4, 4, 4, 4)),
        known("paper, demand of table 2", 12, of(7, 6, 6, 6, 11, 2, 2)),
        known("paper, table 3", 13, of(7, 2, 2, 2, 9, 4, 4)),
        known("paper, table 4, which prints 13", 12, of(7, 6, 6, 6, 11, 6)),
        known("paper, table 4 to period 4, which prints 7", 6, of(7, 6, 6, 6, 11)),
        known("a sub-problem of one period", 0, of(2, 2)),
        known("a last sub-problem of one period", 2, of(2, 1, 2, 2)),
        known("leading zero demand", 0, of(2, 0, 2)),
        known("nothing to make", 0, of(5, 0, 0, 0)),
        new Case("too little to make", of(7, 1, 2).build(), OptionalLong.empty()),
        known("Factory Physics", 580, of(0, 20, 50, 10, 50, 50, 10, 20, 40, 20, 30).setupCost(100)),
        known("stockpyl", 1380, of(0, 90, 120, 80, 70).setupCost(500).holdingCost(2)),
        known(
            "SCperf, costs in tenths",
            5012,
            of(0, 10, 62, 12, 130, 154, 129, 88, 52, 124, 160, 238, 41)
                .setupCost(540)
                .holdingCost(4)),
        known("inventoryanalytics", 80, of(0, 10, 20, 30, 40).setupCost(30).openingStock(30)),
        known("setups wait for demand", 100, of(0, 0, 0, 40, 10).setupCost(90)),
        known("one lot outlasts the horizon", 180, of(100, 20, 20, 20).closing(Closing.FREE)),
        known("3 short takes a lot of 12", 9, of(12, 100).openingStock(97).closing(Closing.FREE)),
        known("opening stock meets demand, in tenths", 2, of(50, 1, 2).openingStock(3)),
        known("lots of 1 and ten million", 2000, of(0, 1, 10_000_000).setupCost(1000)),
        known("HiGHS's presolve has said 3246", 2128, of(1217, 33, 1217, 1184, 1217, 878)),
        known("CP-SAT's presolve says 31", 16, of(15, 8, 8, 8, 8)),
        known("CP-SAT's presolve says 7695", 5686, of(1500, 380, 565, 832, 999, 618, 52, 841, 53)),
        known(
            "past SCIP's range",
            30_000_007,
            of(15_000_000, 4_999_997, 5_000_000, 2, 5_000_002, 9_999_997, 9_999_997)),
        known(
            "past HiGHS's range",
            1_500_000,
            of(1_500_000, 1_000_002, 500_000, 1_000_002, 1_000_000)),
        known(
            "past CBC's range",
            64_999_995,
            of(15_000_000, 0, 3, 0, 10_000_000, 0, 9_999_997, 4_999_998, 10_000_003, 1)));
  }

  /** The cost of a plan, or nothing if the instance is infeasible. Any other outcome fails. */
  static OptionalLong costOf(Outcome outcome) {
    return outcome instanceof Outcome.Infeasible
        ? OptionalLong.empty()
        : OptionalLong.of(outcome.plan().cost());
  }

  static Instance.Builder of(long minLot, long... demand) {
    return Instance.builder().minLot(minLot).demand(demand);
  }

  private static Case known(String name, long cost, Instance.Builder instance) {
    return new Case(name, instance.build(), OptionalLong.of(cost));
  }

  static List<Case> withFurtherTerms() {
    return List.of(
        known(
            "Wagner and Whitin 1958",
            864,
            of(0, 69, 29, 36, 61, 61, 26, 34, 67, 45, 67, 79, 56)
                .setupCost(85, 102, 102, 101, 98, 114, 105, 86, 119, 110, 98, 114)),
        known(
            "Winston, costs in halves",
            40,
            of(0, 1, 3, 2, 4).setupCost(6).unitCost(2).holdingCost(1).maxLot(5).maxStock(4)),
        known(
            "inventoryanalytics, with backorders",
            230,
            of(0, 10, 20, 30, 40).setupCost(40).unitCost(1).backlogCost(2)),
        known(
            "stockpyl, with setups by period",
            131,
            of(0, 0, 0, 0, 0, 0, 7).setupCost(110, 108, 110, 120, 125, 134)),
        known(
            "what a multiple leaves is carried",
            50,
            of(50, 60, 30).lotMultiple(50).closing(Closing.FREE)),
        known("safety stock is held throughout", 200, of(0, 250, 1000).safetyStock(100)),
        known(
            "a receipt arrives in period 3",
            33,
            of(10, 1, 7, 30).openingStock(21).receipts(0, 0, 5)),
        known("a lot is early for want of capacity", 30, of(10, 10, 70).maxLot(40)),
        known("period 2 is closed", 10, of(0, 10, 10, 10).maxLot(Term.NONE, 0, Term.NONE)),
        new Case(
            "no lot fits both limits",
            of(10, 5, 5).maxLot(8).closing(Closing.FREE).build(),
            OptionalLong.empty()),
        known(
            "the least lot is the next multiple",
            9,
            of(7, 5, 5).lotMultiple(4).closing(Closing.FREE)),
        new Case(
            "the lead time is too long",
            of(0, 5, 5, 5).openingStock(7).leadTime(2).build(),
            OptionalLong.empty()),
        known(
            "the lead time is paid for",
            14,
            of(0, 5, 5, 5).openingStock(7).leadTime(2).backlogCost(4)),
        known(
            "backlog counts from the safety stock",
            13,
            of(0, 3, 3).openingStock(4).safetyStock(2).leadTime(1).backlogCost(10)),
        new Case(
            "the store cannot take a receipt",
            of(0, 1, 1).receipts(9, 0).maxStock(5).closing(Closing.FREE).build(),
            OptionalLong.empty()));
  }
}
