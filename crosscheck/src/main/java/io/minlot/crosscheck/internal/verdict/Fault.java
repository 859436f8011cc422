package io.minlot.crosscheck.internal.verdict;

import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Finding.Kind;
import io.minlot.solver.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Proof that one answer is wrong. The parts are those of a {@link Finding}.
 *
 * @param fatal whether it cost the solver its process
 */
public record Fault(
    Group group,
    Instance instance,
    String message,
    Finding.@Nullable Lots plan,
    Finding.@Nullable Lots best,
    String errorOutput,
    boolean fatal) {
  /** Faults in one group are reported once. */
  public record Group(String solver, Kind kind, String rule) {}

  static Fault inPlan(Group group, Instance instance, String message, Finding.Lots plan) {
    return new Fault(group, instance, message, plan, null, "", false);
  }

  /**
   * An answer that a checked plan beats: a dearer plan or cost, or the claim that there is none.
   */
  static Fault beaten(
      String solver, Instance instance, Answer answer, Finding.Lots best, String proof) {
    if (answer instanceof Answer.Priced priced) {
      return new Fault(
          new Group(solver, Kind.SUBOPTIMAL, "optimality"),
          instance,
          "it claims a cost of "
              + priced.claim().whole()
              + ", but "
              + proof
              + " costs "
              + best.cost(),
          null,
          best,
          "",
          false);
    }
    return answer instanceof Answer.Checked dearer
        ? new Fault(
            new Group(solver, Kind.SUBOPTIMAL, "optimality"),
            instance,
            "its plan costs " + dearer.plan().cost() + ", but " + proof + " costs " + best.cost(),
            dearer.lots(),
            best,
            "",
            false)
        : new Fault(
            new Group(solver, Kind.FALSE_INFEASIBLE, "feasibility"),
            instance,
            "it says that there is no plan, but " + proof + " costs " + best.cost(),
            null,
            best,
            "",
            false);
  }

  /** A cost alone that no plan has. With no best plan, there is none. */
  static Fault tooCheap(
      String solver, Instance instance, Answer.Priced answer, Finding.@Nullable Lots best) {
    return new Fault(
        new Group(solver, Kind.WRONG_COST, "optimum"),
        instance,
        "it claims a cost of "
            + answer.claim().whole()
            + ", but it is proved that "
            + (best == null ? "there is no plan" : "no plan costs less than " + best.cost()),
        null,
        best,
        "",
        false);
  }

  Fault withBest(Finding.@Nullable Lots cheapest) {
    return new Fault(group, instance, message, plan, cheapest, errorOutput, fatal);
  }
}
