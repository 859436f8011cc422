package io.minlot.crosscheck.internal.verdict;

import io.minlot.instances.internal.Scope;
import io.minlot.reference.internal.checkers.Feasibility;
import io.minlot.reference.internal.checkers.PlanChecker;
import io.minlot.reference.internal.checkers.Relation;
import io.minlot.results.internal.verification.Finding;
import io.minlot.solver.Instance;
import java.util.Optional;
import java.util.function.Function;

/**
 * Holds a solver to its own answers, where no reference can reach. As everywhere, only a checked
 * plan convicts: the solver's own, carried over from a {@link Relation related} instance.
 */
final class SelfCheck {
  private final String solver;
  private final Function<Instance, Answer> ask;
  private int made;

  SelfCheck(String solver, Function<Instance, Answer> ask) {
    this.solver = solver;
    this.ask = ask;
  }

  /** How many related answers were compared. */
  int made() {
    return made;
  }

  /** The fault may lie in the answer to the instance, or in that to a related one. */
  Optional<Fault> fault(Instance instance, Answer answer, Scope scope) {
    if (answer instanceof Answer.Priced) {
      return Optional.empty();
    }
    if (!(answer instanceof Answer.Checked checked)) {
      made++;
      return beaten(instance, answer, Feasibility.oneLot(instance), "making everything at once");
    }
    for (Relation relation : Relation.of(instance, checked.plan())) {
      Optional<Fault> fault =
          scope.admits(relation.related()) ? fault(instance, checked, relation) : Optional.empty();
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> fault(Instance instance, Answer.Checked answer, Relation relation) {
    Answer other = ask.apply(relation.related());
    if (other instanceof Answer.Absent
        || other instanceof Answer.Priced
        || other instanceof Answer.Rough) {
      return Optional.empty();
    }
    made++;
    if (other instanceof Answer.Wrong wrong) {
      return Optional.of(wrong.fault());
    }
    String proof = "its own plan, carried over by " + relation.name() + ",";
    return beaten(relation.related(), other, relation.there(), proof)
        .or(
            () ->
                other instanceof Answer.Checked checked
                    ? beaten(
                        instance, answer, relation.back().apply(checked.plan().production()), proof)
                    : Optional.empty());
  }

  private Optional<Fault> beaten(Instance instance, Answer answer, long[] lots, String proof) {
    return PlanChecker.check(instance, lots) instanceof PlanChecker.Valid valid
            && !(answer instanceof Answer.Checked checked && checked.plan().cost() <= valid.cost())
        ? Optional.of(
            Fault.beaten(
                solver, instance, answer, Finding.Lots.of(solver, lots, valid.cost()), proof))
        : Optional.empty();
  }
}
