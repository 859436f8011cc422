package io.minlot.hosting.internal;

import static java.util.Objects.requireNonNullElseGet;

import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.lines.CandidateFailure;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.protocol.internal.lines.Reply;
import io.minlot.protocol.internal.lines.ReplyReader;
import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Outcome;
import io.minlot.solver.Plan;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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

  private static final Duration START_MARGIN = Duration.ofSeconds(1);

  private final String name;
  private final List<String> command;
  private final Model knownTerms;
  private final Duration timeLimit;
  private final ReplyReader reader;
  private final Optional<Solver> inProcess;
  private final Deque<ChildProcess> idle = new ConcurrentLinkedDeque<>();

  /** The longest that a new process has taken over its first answer, in nanoseconds. */
  private final AtomicLong startUp = new AtomicLong();

  private boolean waitsForInput;

  private ProcessSolver(
      String name,
      List<String> command,
      Model knownTerms,
      Duration timeLimit,
      ReplyReader reader,
      Optional<Solver> inProcess) {
    this.name = name;
    this.command = command;
    this.knownTerms = knownTerms;
    this.timeLimit = timeLimit;
    this.reader = reader;
    this.inProcess = inProcess;
  }

  /** A command line for the system's shell. */
  public static ProcessSolver candidate(
      String commandLine, Model knownTerms, Duration timeLimit, ReplyReader reader) {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    return new ProcessSolver(
        CANDIDATE,
        windows ? List.of("cmd", "/c", commandLine) : List.of("sh", "-c", commandLine),
        knownTerms,
        timeLimit,
        reader,
        Optional.empty());
  }

  /** A plug-in's solver in a JVM of its own. The copy in this one only describes it. */
  public static ProcessSolver plugin(
      Solver solver, List<String> jars, Duration timeLimit, ReplyReader reader) {
    return new ProcessSolver(
        solver.name(),
        PluginHost.command(
            PluginHost.class, Stream.concat(Stream.of(solver.name()), jars.stream()).toList()),
        solver.knownTerms(),
        timeLimit,
        reader,
        Optional.of(solver));
  }

  /** A process that does no work, under any name. */
  public static ProcessSolver echo(String name, Duration timeLimit, ReplyReader reader) {
    return new ProcessSolver(
        name,
        PluginHost.command(EchoHost.class, List.of()),
        Model.FULL,
        timeLimit,
        reader,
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

  /**
   * Outside a cross-check, a time-out is no fault but just no answer. A cost alone comes as a plan
   * of no periods.
   */
  @Override
  public Outcome solve(Instance instance) {
    try {
      return outcome(reply(instance, false), instance);
    } catch (CandidateFailure failure) {
      if (failure.kind == CandidateFailure.Kind.TIMEOUT) {
        return new Outcome.Undecided(failure.getMessage() + ", its --solver-time-limit");
      }
      throw failure;
    }
  }

  private static Outcome outcome(Reply reply, Instance instance) {
    if (reply instanceof Reply.Cost alone) {
      return new Outcome.Solved(Plan.of(instance, new long[0], alone.whole()));
    }
    return reply instanceof Reply.Rough rough
        ? outcome(rough.reply(), instance)
        : ((Reply.Full) reply).outcome();
  }

  /** In a hurry it gets a tenth of the time, which is enough to tell a hang from an answer. */
  public Reply reply(Instance instance, boolean hurried) {
    Optional<String> objection = whyUnsupported(instance);
    if (objection.isPresent()) {
      return new Reply.Full(new Outcome.Unsupported(objection.get()));
    }
    ChildProcess child = requireNonNullElseGet(idle.poll(), () -> new ChildProcess(command));
    try {
      Reply reply = reader.read(ask(child, instance, hurried), instance);
      child.refuseUnaskedOutput();
      idle.push(child);
      return reply;
    } catch (CandidateFailure failure) {
      // An exception in a plug-in, or a number that is not whole, leaves the process in step.
      if (!failure.errorOutput.isEmpty() || failure.rule.equals("whole-numbers")) {
        idle.push(child);
        throw failure;
      }
      boolean diedAtOnce = failure.rule.equals("exit") && child.isFresh();
      String errors = child.kill();
      if (diedAtOnce) {
        requireStart(child.age());
      }
      throw failure.ended(errors);
    } catch (CancellationException abandoned) {
      child.kill();
      throw abandoned;
    }
  }

  /**
   * A command that ends though it is asked nothing has no fault on an instance: it cannot start.
   * Exit codes do not tell, as each shell and language has its own.
   */
  private synchronized void requireStart(Duration untilDeath) {
    if (startUp.get() > 0 || waitsForInput) {
      return;
    }
    ChildProcess unasked = new ChildProcess(command);
    OptionalInt exit = unasked.exitWithin(untilDeath.multipliedBy(2).plus(START_MARGIN));
    String errors = unasked.kill();
    waitsForInput = exit.isEmpty();
    if (exit.isPresent()) {
      throw new BadInputException(
          (inProcess.isPresent() ? name : "the candidate")
              + " did not start: it exited with code "
              + exit.getAsInt()
              + " before it was asked anything. Check the command, what it imports, and the folder"
              + " that you are in.",
          errors);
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

  /** Ends the processes of those solvers that have any. */
  public static void closeAll(List<Solver> solvers) {
    for (Solver solver : solvers) {
      if (solver instanceof ProcessSolver outside) {
        outside.close();
      }
    }
  }
}
