package io.minlot.crosscheck.internal.verdict;

import io.minlot.instances.internal.Scope;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The solvers' answers for one instance, judged by proof and not by vote: a checked plan convicts
 * any dearer answer and any claim that there is no plan, a reference's too.
 */
public final class Examination {
  private static final Answer SKIPPED = new Answer.Absent(Status.SKIPPED);
  private static final double SELF_CHECK_EFFORT = 1e9;

  private final Instance instance;
  private final List<Solver> solvers;
  private final BiFunction<Solver, Instance, Answer> ask;
  private final List<Answer> answers = new ArrayList<>();
  private Answer.@Nullable Checked best;

  public Examination(
      Instance instance,
      List<Solver> solvers,
      Predicate<Solver> asked,
      BiFunction<Solver, Instance, Answer> ask) {
    this.instance = instance;
    this.solvers = solvers;
    this.ask = ask;
    for (Solver solver : solvers) {
      Answer answer = SKIPPED;
      if (asked.test(solver)) {
        answer = ask.apply(solver, instance);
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

  /** Puts an answer that no reference confirmed to a {@link SelfCheck}, and counts the checks. */
  public int selfCheck(int index, Scope scope) {
    Solver solver = solvers.get(index);
    if (Panel.isReference(solver)
        || status(index) != Status.UNCONFIRMED
        || solver.effort(instance) > SELF_CHECK_EFFORT) {
      return 0;
    }
    SelfCheck check = new SelfCheck(solver.name(), related -> ask.apply(solver, related));
    check
        .fault(instance, answers.get(index), scope)
        .ifPresent(fault -> answers.set(index, new Answer.Wrong(fault)));
    return check.made();
  }

  public Optional<Fault> fault(int solver) {
    Answer answer = answers.get(solver);
    if (answer instanceof Answer.Wrong wrong) {
      Fault fault = wrong.fault();
      return Optional.of(
          best != null && fault.best() == null && fault.instance().equals(instance)
              ? fault.withBest(best.lots())
              : fault);
    }
    if (best == null || answer instanceof Answer.Absent || stands(answer)) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.beaten(
            solvers.get(solver).name(),
            instance,
            answer,
            best.lots(),
            best.solver() + " has a plan that"));
  }

  /** Two fast solvers may share code and a fault, so agreement needs a reference on one side. */
  public Status status(int solver) {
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
