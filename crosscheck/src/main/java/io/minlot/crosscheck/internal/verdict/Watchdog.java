package io.minlot.crosscheck.internal.verdict;

import io.minlot.hosting.internal.Daemons;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.lines.CandidateFailure;
import io.minlot.results.internal.verification.Finding;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks solvers, and gets past one that never returns.
 *
 * <p>Handing each question to another thread would cost more than most solves. So a whole piece of
 * work runs on one, and notes the question that it is on. If that question stands too long, the
 * thread is abandoned, and the work resumes on another, where the question counts as timed out.
 */
public final class Watchdog {

  private static final long POLL_MILLIS = 100;
  private static final long BUDGET_MILLIS = 60_000;
  private static final int TIME_OUTS_TO_RETIRE = 3;

  private record Question(Solver solver, Instance instance) {}

  private final ThreadLocal<AtomicReference<@Nullable Question>> asking =
      ThreadLocal.withInitial(AtomicReference::new);
  private final Set<Question> hung = ConcurrentHashMap.newKeySet();
  private final Map<Solver, Integer> timeOuts = new ConcurrentHashMap<>();
  private final Duration limit;
  private final BooleanSupplier interrupted;

  public Watchdog(Duration limit, BooleanSupplier interrupted) {
    this.limit = limit;
    this.interrupted = interrupted;
  }

  /** Runs work that asks through this watchdog, and can be run again from where it was. */
  public void supervise(Runnable resumable) {
    boolean ended = false;
    while (!ended) {
      AtomicReference<@Nullable Question> current = new AtomicReference<>();
      ended =
          watch(
              Daemons.THREADS.submit(
                  () -> {
                    asking.set(current);
                    try {
                      resumable.run();
                    } finally {
                      asking.remove();
                    }
                  }),
              current);
    }
  }

  /** Time is counted in polls, so that a machine that was asleep convicts nobody. */
  private boolean watch(Future<?> work, AtomicReference<@Nullable Question> current) {
    Question seen = null;
    for (long waited = 0; !isDone(work); ) {
      Question question = current.get();
      waited = Objects.equals(question, seen) ? waited + POLL_MILLIS : 0;
      seen = question;
      boolean leave = interrupted.getAsBoolean();
      if (question != null
          && (leave || isOverdue(question, waited))
          && current.compareAndSet(question, null)) {
        work.cancel(true);
        hung.add(question);
        return leave;
      }
    }
    return true;
  }

  /** References and other processes keep their own time. */
  private boolean isOverdue(Question question, long millis) {
    Solver solver = question.solver();
    return !Panel.isReference(solver)
        && !(solver instanceof ProcessSolver)
        && millis
            > limit.toMillis()
                + (Panel.hasBudget(solver) ? BUDGET_MILLIS : 0)
                + 20 * solver.effort(question.instance()) / 1e6;
  }

  private static boolean isDone(Future<?> work) {
    try {
      work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException busy) {
      return false;
    } catch (ExecutionException failure) {
      throw unwrapped(failure);
    } catch (InterruptedException stopped) {
      work.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** What another thread threw, to be thrown on this one. */
  public static RuntimeException unwrapped(Exception wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return wrapper.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(wrapper);
  }

  public Answer ask(Solver solver, Instance instance) {
    return ask(solver, instance, false);
  }

  public Answer ask(Solver solver, Instance instance, boolean hurried) {
    Question question = new Question(solver, instance);
    Answer answer;
    if (!hung.isEmpty() && hung.contains(question)) {
      answer = Answer.failed(solver, instance, CandidateFailure.timeOut(limit));
    } else {
      AtomicReference<@Nullable Question> current = asking.get();
      current.set(question);
      answer = Answer.ask(solver, instance, hurried);
      if (!current.compareAndSet(question, null)) {
        throw new CancellationException();
      }
    }
    if (answer instanceof Answer.Wrong wrong
        && wrong.fault().group().kind() == Finding.Kind.TIMEOUT) {
      timeOuts.merge(solver, 1, Integer::sum);
    }
    return answer;
  }

  /** A solver that keeps timing out would hold the campaign up, and has its finding already. */
  public boolean isRetired(Solver solver) {
    return !timeOuts.isEmpty() && timeOuts.getOrDefault(solver, 0) >= TIME_OUTS_TO_RETIRE;
  }
}
