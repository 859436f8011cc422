package io.minlot.crosscheck.internal.campaign;

import io.minlot.crosscheck.internal.shrink.Shrinker;
import io.minlot.crosscheck.internal.verdict.Answer;
import io.minlot.crosscheck.internal.verdict.Examination;
import io.minlot.crosscheck.internal.verdict.Fault;
import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.crosscheck.internal.verdict.Watchdog;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.protocol.internal.lines.InstanceJson;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Finding.Kind;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns the first sighting of a fault into a finding, on as small an instance as still shows it.
 */
final class Counterexample {
  /** In milliseconds of estimated work, not of the clock, so that every run shrinks alike. */
  private static final double BUDGET = 40_000;

  private static final double RESTART = 100;
  private static final double REFERENCE_EFFORT = 2e7;

  private final Summary.Sighting sighting;
  private final Campaign campaign;
  private final Stop stop;
  private final Watchdog watchdog;
  private final Solver accused;

  /** The smallest instance whose examination shows the fault, which may lie in a related one. */
  private Instance examined;

  private Fault fault;
  private boolean needsSlowWitness;
  private boolean hurried;
  private boolean recurs = true;
  private double spent;

  Counterexample(Summary.Sighting sighting, Campaign campaign, Stop stop) {
    this.sighting = sighting;
    this.campaign = campaign;
    this.stop = stop;
    watchdog = new Watchdog(campaign.timeLimit(), stop::isPastShrinking);
    examined = sighting.sample().instance();
    fault = sighting.fault();
    accused =
        campaign.panel().solvers().stream()
            .filter(solver -> solver.name().equals(fault.group().solver()))
            .findFirst()
            .orElseThrow();
  }

  Finding shrunk() {
    if (fault.group().kind() != Kind.TIMEOUT) {
      watchdog.supervise(this::shrinkIfItRecurs);
    } else if (accused instanceof ProcessSolver) {
      // A thread that hangs cannot be ended, so only another process is made to hang again.
      watchdog.supervise(this::shrinkHang);
    }
    Fault.Group group = fault.group();
    Finding.Lots best = fault.best();
    String message =
        fault.message()
            + (recurs
                ? ""
                : "; asked again, it answered otherwise, so it may keep state between calls, and"
                    + " the replay may pass");
    String replay =
        campaign
            .replay()
            .command(
                Stream.of(group.solver(), best == null ? group.solver() : best.solver())
                    .distinct()
                    .toList(),
                examined);
    return new Finding(
        group.solver(),
        group.kind(),
        group.rule(),
        message,
        InstanceJson.write(fault.instance()),
        replay,
        sighting.number() + 1,
        sighting.sample().name(),
        sighting.occurrences(),
        fault.plan(),
        best,
        fault.errorOutput());
  }

  private void shrinkIfItRecurs() {
    if (!showsFault(fault.instance()) && !showsFault(examined)) {
      needsSlowWitness = true;
      recurs = showsFault(examined);
    }
    if (recurs) {
      shrink();
      if (!fault.instance().equals(examined) && showsFault(fault.instance())) {
        shrink();
      }
      if (accused instanceof ProcessSolver outside && !stop.isPastShrinking()) {
        // A replay starts a new process, which has seen none of the instances before.
        outside.close();
        recurs = showsFault(examined);
      }
    }
  }

  /** Each step that keeps the hang waits for it, so steps are hurried and only the last is not. */
  private void shrinkHang() {
    hurried = true;
    examined = fault.instance();
    shrink();
    hurried = false;
    if (examined.equals(sighting.fault().instance()) || !showsFault(examined)) {
      fault = sighting.fault();
      examined = fault.instance();
    }
  }

  private void shrink() {
    Shrinker.shrink(
        examined,
        smaller -> sighting.scope().admits(smaller) && showsFault(smaller),
        () -> spent > BUDGET || stop.isPastShrinking());
  }

  private boolean showsFault(Instance instance) {
    List<Solver> solvers = campaign.panel().solvers();
    int index = solvers.indexOf(accused);
    Examination examination =
        new Examination(
            instance,
            fault.group().rule().equals("proof")
                ? campaign.panel().requiring(accused.name())
                : campaign.panel(),
            solver -> asks(solver, instance),
            this::ask);
    examination.selfCheck(index, sighting.scope());
    Optional<Fault> same =
        examination.fault(index).filter(found -> found.group().equals(fault.group()));
    if (same.isPresent()) {
      fault = same.get();
      examined = instance;
    }
    return same.isPresent();
  }

  /** Other outside solvers are left out, as they may have hangs of their own. */
  private boolean asks(Solver solver, Instance instance) {
    if (solver.equals(accused)) {
      return true;
    }
    double effort = solver.effort(instance);
    return !watchdog.isRetired(solver)
        && (needsSlowWitness
            ? effort <= 50 * REFERENCE_EFFORT
            : !Panel.isSlow(solver)
                && !(solver instanceof ProcessSolver)
                && effort <= REFERENCE_EFFORT);
  }

  private Answer ask(Solver solver, Instance instance) {
    Answer answer = watchdog.ask(solver, instance, hurried);
    spent += 0.02 + solver.effort(instance) / 1e6;
    if (answer instanceof Answer.Wrong wrong) {
      boolean late = wrong.fault().group().kind() == Kind.TIMEOUT;
      spent += late ? BUDGET / (hurried ? 40 : 3) : wrong.fault().fatal() ? RESTART : 0;
    }
    return answer;
  }
}
