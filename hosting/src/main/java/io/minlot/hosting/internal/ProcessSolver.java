package io.minlot.hosting.internal;

import static java.util.Objects.requireNonNullElseGet;

import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.lines.CandidateFailure;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.protocol.internal.lines.Reply;
import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * A solver in another process, asked over the line protocol. Each thread that asks gets a process
 * of its own, and one that misbehaves is ended, so that the next question starts a new one.
 */
public final class ProcessSolver implements Solver, AutoCloseable {
  public static final String CANDIDATE = "candidate";

  private static final Duration SHORTEST_HURRY = Duration.ofMillis(200);

  private final String name;
  private final List<String> command;
  private final Model knownTerms;
  private final Duration timeLimit;
  private final Reply.Pricing pricing;
  private final Optional<Solver> inProcess;
  private final Deque<ChildProcess> idle = new ConcurrentLinkedDeque<>();

  /** The longest that a new process has taken over its first answer, in nanoseconds. */
  private final AtomicLong startUp = new AtomicLong();

  private ProcessSolver(
      String name,
      List<String> command,
      Model knownTerms,
      Duration timeLimit,
      Reply.Pricing pricing,
      Optional<Solver> inProcess) {
    this.name = name;
    this.command = command;
    this.knownTerms = knownTerms;
    this.timeLimit = timeLimit;
    this.pricing = pricing;
    this.inProcess = inProcess;
  }

  /** A command line for the system's shell. */
  public static ProcessSolver candidate(
      String commandLine, Model knownTerms, Duration timeLimit, Reply.Pricing pricing) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    return new ProcessSolver(
        CANDIDATE,
        windows ? List.of("cmd", "/c", commandLine) : List.of("sh", "-c", commandLine),
        knownTerms,
        timeLimit,
        pricing,
        Optional.empty());
  }

  /** A plug-in's solver in a JVM of its own. The copy in this one only describes it. */
  public static ProcessSolver plugin(
      Solver solver, List<String> jars, Duration timeLimit, Reply.Pricing pricing) {
    return new ProcessSolver(
        solver.name(),
        PluginHost.command(
            PluginHost.class, Stream.concat(Stream.of(solver.name()), jars.stream()).toList()),
        solver.knownTerms(),
        timeLimit,
        pricing,
        Optional.of(solver));
  }

  /** A process that does no work, under any name. */
  public static ProcessSolver echo(String name, Duration timeLimit, Reply.Pricing pricing) {
    return new ProcessSolver(
        name,
        PluginHost.command(EchoHost.class, List.of()),
        Model.FULL,
        timeLimit,
        pricing,
        Optional.empty());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Role role() {
    return inProcess.map(Solver::role).orElse(Role.EXACT);
  }

  @Override
  public Model knownTerms() {
    return knownTerms;
  }

  @Override
  public Optional<String> whyUnsupported(Instance instance) {
    return knownTerms
        .objectionTo(instance)
        .or(() -> inProcess.flatMap(solver -> solver.whyUnsupported(instance)));
  }

  @Override
  public double effort(Instance instance) {
    return inProcess
        .map(solver -> solver.effort(instance))
        .orElse(1e5 + 200.0 * instance.horizon() * instance.horizon());
  }

  /** Outside a cross-check, a time-out is no fault but just no answer. */
  @Override
  public Outcome solve(Instance instance) {
    try {
      return solve(instance, false);
    } catch (CandidateFailure failure) {
      if (failure.kind == CandidateFailure.Kind.TIMEOUT) {
        return new Outcome.Undecided(failure.getMessage() + ", its --solver-time-limit");
      }
      throw failure;
    }
  }

  /** In a hurry it gets a tenth of the time, which is enough to tell a hang from an answer. */
  public Outcome solve(Instance instance, boolean hurried) {
    Optional<String> objection = whyUnsupported(instance);
    if (objection.isPresent()) {
      return new Outcome.Unsupported(objection.get());
    }
    ChildProcess child = requireNonNullElseGet(idle.poll(), () -> new ChildProcess(command));
    try {
      Outcome outcome = Reply.read(ask(child, instance, hurried), instance, pricing);
      child.refuseUnaskedOutput();
      idle.push(child);
      return outcome;
    } catch (CandidateFailure failure) {
      // An exception in a plug-in, or a number that is not whole, leaves the process in step.
      if (!failure.errorOutput.isEmpty() || failure.rule.equals("whole-numbers")) {
        idle.push(child);
        throw failure;
      }
      boolean neverRan = child.neverRan() && startUp.get() == 0;
      String errors = child.kill();
      if (neverRan) {
        throw new BadInputException(
            "the candidate did not start: "
                + errors
                + ". Check the command, and the folder that you are in.");
      }
      throw failure.ended(errors);
    } catch (CancellationException abandoned) {
      child.kill();
      throw abandoned;
    }
  }

  private String ask(ChildProcess child, Instance instance, boolean hurried) {
    Duration limit =
        hurried ? Collections.max(List.of(timeLimit.dividedBy(10), SHORTEST_HURRY)) : timeLimit;
    boolean fresh = child.isFresh();
    Duration start =
        hurried
            ? Duration.ofNanos(2 * startUp.get())
            : Collections.max(List.of(timeLimit, Duration.ofSeconds(2)));
    long asked = System.nanoTime();
    try {
      String answer =
          child.ask(
              InstanceJson.write(instance).toString(),
              (1 << 20) + 64L * instance.horizon(),
              fresh ? limit.plus(start) : limit);
      if (fresh) {
        startUp.accumulateAndGet(System.nanoTime() - asked, Math::max);
      }
      return answer;
    } catch (TimeoutException late) {
      throw CandidateFailure.timeOut(limit);
    }
  }

  @Override
  public void close() {
    for (ChildProcess child; (child = idle.poll()) != null; ) {
      child.close();
    }
  }
}
