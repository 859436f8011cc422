package io.minlot.crosscheck.internal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.minlot.reference.internal.NativeLibrary;
import io.minlot.reference.internal.PlanChecker;
import io.minlot.results.internal.Finding.Kind;
import io.minlot.results.internal.Finding.Lots;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Locale;

/** What one solver said about one instance, after the plan checker has seen it. */
sealed interface Answer {
  /** A plan that keeps every rule, at the cost that it claims. */
  record Checked(String solver, Plan plan) implements Answer {
    Lots lots() {
      return Answer.lots(solver, plan);
    }
  }

  /** The claim that there is no plan. */
  record Infeasible() implements Answer {}

  /** An answer that is wrong whatever the other solvers say. */
  record Wrong(Fault fault) implements Answer {}

  /** No answer to judge. */
  record Absent(Status status) implements Answer {}

  static Answer ask(Solver solver, Instance instance) {
    Outcome outcome;
    try {
      outcome = requireNonNull(solver.solve(instance), "solve returned null");
    } catch (NativeLibrary.UnavailableException notTheSolversFault) {
      throw notTheSolversFault;
    } catch (RuntimeException
        | StackOverflowError
        | AssertionError
        | LinkageError
        | OutOfMemoryError thrown) {
      StringWriter trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      Fault.Group group =
          new Fault.Group(solver.name(), Kind.CRASH, thrown.getClass().getSimpleName());
      return new Wrong(
          new Fault(group, "it threw " + thrown, null, null, ownFrames(trace.toString())));
    }
    if (outcome instanceof Outcome.Solved solved) {
      return checked(solver.name(), instance, solved.plan());
    }
    if (outcome instanceof Outcome.Infeasible) {
      return new Infeasible();
    }
    return new Absent(
        outcome instanceof Outcome.Unsupported ? Status.UNSUPPORTED : Status.UNDECIDED);
  }

  private static Answer checked(String solver, Instance instance, Plan plan) {
    PlanChecker.Verdict verdict = PlanChecker.check(instance, plan.production());
    if (verdict instanceof PlanChecker.Broken broken) {
      String rule = broken.rule().name().toLowerCase(Locale.ROOT).replace('_', '-');
      return new Wrong(
          new Fault(
              new Fault.Group(solver, Kind.INVALID_PLAN, rule),
              broken.describe(),
              lots(solver, plan),
              null,
              ""));
    }
    long cost = ((PlanChecker.Valid) verdict).cost();
    if (cost != plan.cost()) {
      String message = "it claims a cost of " + plan.cost() + ", but its plan costs " + cost;
      return new Wrong(
          new Fault(
              new Fault.Group(solver, Kind.WRONG_COST, "cost"),
              message,
              lots(solver, plan),
              null,
              ""));
    }
    return new Checked(solver, plan);
  }

  private static Lots lots(String solver, Plan plan) {
    return new Lots(solver, Arrays.stream(plan.production()).boxed().toList(), plan.cost());
  }

  /** The frames under the cross-check's call differ from thread to thread, and tell nothing. */
  private static String ownFrames(String trace) {
    return trace
        .lines()
        .takeWhile(line -> !line.contains(Answer.class.getName() + ".ask"))
        .limit(30)
        .collect(joining("\n"));
  }
}
