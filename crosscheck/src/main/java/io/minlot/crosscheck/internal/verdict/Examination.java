package io.minlot.crosscheck.internal.verdict;

import io.minlot.instances.internal.Scope;
import io.minlot.solver.Instance;
import io.minlot.solver.Prover;
import io.minlot.solver.Solver;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The solvers' answers for one instance, judged by proof and not by vote: a checked plan convicts
 * any dearer answer and any claim that there is no plan, a reference's too. Where no quick
 * reference has the best answer, the panel's prover is asked to prove its own.
 */
public final class Examination {
  private static final Answer SKIPPED = new Answer.Absent(Status.SKIPPED);
  private static final double SELF_CHECK_EFFORT = 1e9;

  private final Instance instance;
  private final Panel panel;
  private final List<Solver> solvers;
  private final BiFunction<Solver, Instance, Answer> ask;
  private final Answer[] answers;
  private Answer.@Nullable Checked best;
  private boolean proved;

  public Examination(
      Instance instance,
      Panel panel,
      Predicate<Solver> asked,
      BiFunction<Solver, Instance, Answer> ask) {
    this.instance = instance;
    this.panel = panel;
    this.ask = ask;
    solvers = panel.solvers();
    answers = new Answer[solvers.size()];
    Arrays.fill(answers, SKIPPED);
    BitSet rough = new BitSet();
    for (int index = 0; index < answers.length; index++) {
      Solver solver = solvers.get(index);
      if (!asked.test(solver)) {
        answers[index] =
            solver.whyUnsupported(instance).isPresent()
                ? new Answer.Absent(Status.UNSUPPORTED)
                : SKIPPED;
      } else if (Panel.isProver(solver)
          && (panel.required().contains(solver.name()) || needsProof())) {
        note(index, ask.apply(new Proving((Prover) solver), instance));
        proved = stands(answers[index]);
      } else {
        Answer answer = ask.apply(solver, instance);
        rough.set(index, answer instanceof Answer.Rough);
        note(index, answer instanceof Answer.Rough inexact ? inexact.answer() : answer);
      }
    }
    rough.stream()
        .filter(index -> fault(index).isPresent())
        .forEach(index -> answers[index] = new Answer.Absent(Status.UNDECIDED));
  }

  private void note(int index, Answer answer) {
    answers[index] = answer;
    if (answer instanceof Answer.Checked checked
        && (best == null || checked.plan().cost() < best.plan().cost())) {
      best = checked;
    }
  }

  /** Only a proof can convict a cost that is too low. */
  private boolean needsProof() {
    return !isBackedBy(-1, Panel::isQuickReference)
        || Arrays.stream(answers).anyMatch(this::isTooCheap);
  }

  /** Puts an answer that no reference confirmed to a {@link SelfCheck}, and counts the checks. */
  public int selfCheck(int index, Scope scope) {
    Solver solver = solvers.get(index);
    if (Panel.isReference(solver)
        || panel.measures(solver)
        || Panel.isProver(solver)
        || !List.of(Status.UNCONFIRMED, Status.PROVED).contains(status(index))
        || isBackedBy(index, Panel::isReference)
        || solver.effort(instance) > SELF_CHECK_EFFORT) {
      return 0;
    }
    SelfCheck check = new SelfCheck(solver.name(), related -> ask.apply(solver, related));
    check
        .fault(instance, answers[index], scope)
        .ifPresent(fault -> answers[index] = new Answer.Wrong(fault));
    return check.made();
  }

  public Answer answer(int solver) {
    return answers[solver];
  }

  /** The best plan, if a proof or a quick reference says that none is cheaper. */
  public Optional<Answer.Checked> optimum() {
    return Optional.ofNullable(best)
        .filter(plan -> proved || isBackedBy(-1, Panel::isQuickReference));
  }

  public Optional<Fault> fault(int solver) {
    Answer answer = answers[solver];
    String name = solvers.get(solver).name();
    if (answer instanceof Answer.Wrong wrong) {
      Fault fault = wrong.fault();
      return Optional.of(
          best != null && fault.best() == null && fault.instance().equals(instance)
              ? fault.withBest(best.lots())
              : fault);
    }
    if (answer instanceof Answer.Priced priced && isTooCheap(answer)) {
      return proved
          ? Optional.of(Fault.tooCheap(name, instance, priced, best == null ? null : best.lots()))
          : Optional.empty();
    }
    if (best == null
        || answer instanceof Answer.Absent
        || stands(answer)
        || (panel.measures(solvers.get(solver)) && !(answer instanceof Answer.Infeasible))) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.beaten(name, instance, answer, best.lots(), best.solver() + " has a plan that"));
  }

  /**
   * Two fast solvers may share code and a fault, so agreement needs a reference on one side, or a
   * proof.
   */
  public Status status(int solver) {
    if (answers[solver] instanceof Answer.Absent absent) {
      return absent.status();
    }
    if (fault(solver).isPresent()) {
      return Status.WRONG;
    }
    if (isTooCheap(answers[solver])) {
      return Status.UNCONFIRMED;
    }
    if (proved && !isBackedBy(-1, Panel::isQuickReference)) {
      return Status.PROVED;
    }
    boolean reference = Panel.isReference(solvers.get(solver));
    return isBackedBy(solver, other -> reference || Panel.isReference(other))
        ? Status.AGREED
        : Status.UNCONFIRMED;
  }

  /** Whether a solver of some kind, other than one, has the best answer. */
  private boolean isBackedBy(int except, Predicate<Solver> kind) {
    for (int other = 0; other < answers.length; other++) {
      if (other != except && stands(answers[other]) && kind.test(solvers.get(other))) {
        return true;
      }
    }
    return false;
  }

  private boolean stands(Answer answer) {
    if (best == null) {
      return answer instanceof Answer.Infeasible;
    }
    return answer instanceof Answer.Priced priced
        ? priced.claim().compareWith(best.plan().cost()) == 0
        : answer instanceof Answer.Checked checked && checked.plan().cost() == best.plan().cost();
  }

  private boolean isTooCheap(Answer answer) {
    return answer instanceof Answer.Priced priced
        && (best == null || priced.claim().compareWith(best.plan().cost()) < 0);
  }
}
