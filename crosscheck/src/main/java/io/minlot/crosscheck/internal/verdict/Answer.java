package io.minlot.crosscheck.internal.verdict;

import static java.util.Objects.requireNonNull;

import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.lines.CandidateFailure;
import io.minlot.protocol.internal.lines.LineServer;
import io.minlot.protocol.internal.lines.Reply;
import io.minlot.reference.internal.checkers.PlanChecker;
import io.minlot.reference.internal.mip.NativeLibrary;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Finding.Kind;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.util.Locale;

/** What one solver said about one instance, after the plan checker has seen it. */
public sealed interface Answer {
  /** A plan that keeps every rule, at the cost that it claims. */
  record Checked(String solver, Plan plan) implements Answer {
    public Finding.Lots lots() {
      return Answer.lots(solver, plan);
    }
  }

  /** A cost with no plan, which can be judged but convicts nobody. */
  record Priced(Reply.Cost claim) implements Answer {}

  /**
   * An answer in floating point on numbers beyond it. It counts if it is right, and is undecided if
   * not.
   */
  record Rough(Answer answer) implements Answer {}

  /** The claim that there is no plan. */
  record Infeasible() implements Answer {}

  /** An answer that is wrong whatever the other solvers say. */
  record Wrong(Fault fault) implements Answer {}

  /** No answer to judge. */
  record Absent(Status status) implements Answer {}

  static Answer ask(Solver solver, Instance instance, boolean hurried) {
    Reply reply;
    try {
      reply =
          solver instanceof ProcessSolver outside
              ? outside.reply(instance, hurried)
              : new Reply.Full(
                  solver
                      .knownTerms()
                      .objectionTo(instance)
                      .<Outcome>map(Outcome.Unsupported::new)
                      .orElseGet(
                          () -> requireNonNull(solver.solve(instance), "solve returned null")));
    } catch (NativeLibrary.UnavailableException | BadInputException notTheSolversFault) {
      throw notTheSolversFault;
    } catch (CandidateFailure failure) {
      return failed(solver, instance, failure);
    } catch (RuntimeException
        | StackOverflowError
        | AssertionError
        | LinkageError
        | OutOfMemoryError thrown) {
      return failed(
          solver,
          instance,
          new CandidateFailure(
              CandidateFailure.Kind.CRASH,
              thrown.getClass().getSimpleName(),
              "it threw " + thrown,
              LineServer.ownFrames(thrown, Answer.class),
              false));
    }
    return of(solver, instance, reply);
  }

  private static Answer of(Solver solver, Instance instance, Reply reply) {
    if (reply instanceof Reply.Rough rough) {
      return new Rough(of(solver, instance, rough.reply()));
    }
    if (reply instanceof Reply.Cost claim) {
      return new Priced(claim);
    }
    Outcome outcome = ((Reply.Full) reply).outcome();
    if (outcome instanceof Outcome.Solved solved) {
      return checked(solver.name(), instance, solved.plan());
    }
    if (outcome instanceof Outcome.Infeasible) {
      return new Infeasible();
    }
    return new Absent(
        outcome instanceof Outcome.Unsupported ? Status.UNSUPPORTED : Status.UNDECIDED);
  }

  static Answer failed(Solver solver, Instance instance, CandidateFailure failure) {
    return new Wrong(
        new Fault(
            new Fault.Group(solver.name(), Kind.valueOf(failure.kind.name()), failure.rule),
            instance,
            String.valueOf(failure.getMessage()),
            null,
            null,
            failure.errorOutput,
            failure.fatal));
  }

  private static Answer checked(String solver, Instance instance, Plan plan) {
    PlanChecker.Verdict verdict = PlanChecker.check(instance, plan.production());
    if (verdict instanceof PlanChecker.Broken broken) {
      String rule = broken.rule().name().toLowerCase(Locale.ROOT).replace('_', '-');
      return new Wrong(
          Fault.inPlan(
              new Fault.Group(solver, Kind.INVALID_PLAN, rule),
              instance,
              broken.describe(),
              lots(solver, plan)));
    }
    long cost = ((PlanChecker.Valid) verdict).cost();
    if (cost != plan.cost()) {
      String message = "it claims a cost of " + plan.cost() + ", but its plan costs " + cost;
      return new Wrong(
          Fault.inPlan(
              new Fault.Group(solver, Kind.WRONG_COST, "cost"),
              instance,
              message,
              lots(solver, plan).reallyCosting(cost)));
    }
    return new Checked(solver, plan);
  }

  private static Finding.Lots lots(String solver, Plan plan) {
    return Finding.Lots.of(solver, plan.production(), plan.cost());
  }
}
