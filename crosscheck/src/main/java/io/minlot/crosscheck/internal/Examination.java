package io.minlot.crosscheck.internal;

import io.minlot.results.internal.Finding.Kind;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The solvers' answers for one instance, judged by proof and not by vote: a checked plan convicts
 * any dearer answer and any claim that there is no plan, a reference's too.
 */
final class Examination {
  private static final Answer SKIPPED = new Answer.Absent(Status.SKIPPED);

  private final List<Solver> solvers;
  private final List<Answer> answers = new ArrayList<>();
  private Answer.@Nullable Checked best;

  Examination(Instance instance, List<Solver> solvers, Predicate<Solver> asked) {
    this.solvers = solvers;
    for (Solver solver : solvers) {
      Answer answer = SKIPPED;
      if (asked.test(solver)) {
        answer = Answer.ask(solver, instance);
      } else if (solver.whyUnsupported(instance).isPresent()) {
        answer = new Answer.Absent(Status.UNSUPPORTED);
      }
      answers.add(answer);
      if (answer instanceof Answer.Checked checked
          && (best == null || checked.plan().cost() < best.plan().cost())) {
        best = checked;
      }
    }
  }

  Optional<Fault> fault(int solver) {
    Answer answer = answers.get(solver);
    if (answer instanceof Answer.Wrong wrong) {
      return Optional.of(wrong.fault().withBest(best == null ? null : best.lots()));
    }
    if (best == null || answer instanceof Answer.Absent || stands(answer)) {
      return Optional.empty();
    }
    String name = solvers.get(solver).name();
    String proof = best.solver() + " has a plan that costs " + best.plan().cost();
    return Optional.of(
        answer instanceof Answer.Checked dearer
            ? new Fault(
                new Fault.Group(name, Kind.SUBOPTIMAL, "optimality"),
                "its plan costs " + dearer.plan().cost() + ", but " + proof,
                dearer.lots(),
                best.lots(),
                "")
            : new Fault(
                new Fault.Group(name, Kind.FALSE_INFEASIBLE, "feasibility"),
                "it says that there is no plan, but " + proof,
                null,
                best.lots(),
                ""));
  }

  /** Two fast solvers may share code and a fault, so agreement needs a reference on one side. */
  Status status(int solver) {
    Answer answer = answers.get(solver);
    if (answer instanceof Answer.Absent absent) {
      return absent.status();
    }
    if (!stands(answer)) {
      return Status.WRONG;
    }
    for (int other = 0; other < solvers.size(); other++) {
      if (other != solver
          && stands(answers.get(other))
          && (Panel.isReference(solvers.get(solver)) || Panel.isReference(solvers.get(other)))) {
        return Status.AGREED;
      }
    }
    return Status.UNCONFIRMED;
  }

  private boolean stands(Answer answer) {
    return best == null
        ? answer instanceof Answer.Infeasible
        : answer instanceof Answer.Checked checked && checked.plan().cost() == best.plan().cost();
  }
}
