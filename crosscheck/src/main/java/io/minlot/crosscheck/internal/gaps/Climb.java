package io.minlot.crosscheck.internal.gaps;

import io.minlot.crosscheck.internal.campaign.Campaign;
import io.minlot.crosscheck.internal.campaign.Stop;
import io.minlot.crosscheck.internal.shrink.Neighbours;
import io.minlot.crosscheck.internal.shrink.Shrinker;
import io.minlot.crosscheck.internal.verdict.Examination;
import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.crosscheck.internal.verdict.Watchdog;
import io.minlot.instances.internal.InstanceSource;
import io.minlot.instances.internal.RandomInstances;
import io.minlot.instances.internal.Scope;
import io.minlot.solver.Instance;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Searches for one solver's worst case. It changes an instance a little, keeps what does not narrow
 * the gap, and starts again from another when it stalls. The widest gap is then shrunk.
 */
final class Climb {
  private static final int PATIENCE = 1500;

  /** A smaller rise than this is a stall. */
  private static final double PROGRESS = 1.001;

  /** Longer instances are slow to climb, and hard to read. */
  private static final int LONGEST = 24;

  /** How much of the widest gap a smaller instance must keep. */
  private static final double KEPT = 0.98;

  private static final Duration SHRINKING = Duration.ofSeconds(3);

  private final Solver solver;
  private final Panel panel;
  private final Scope scope;
  private final InstanceSource starts;
  private final Neighbours neighbours;
  private final Stop stop;
  private final Watchdog watchdog;
  private final Gap first;
  private Optional<Instance> faulty = Optional.empty();
  private Gap widest;
  private Gap current;
  private long restarts;
  private int stalled;

  /** {@code scope} is that of the {@code first} gap's instance. */
  Climb(Campaign campaign, Solver solver, Gap first, Scope scope, Stop stop) {
    this.solver = solver;
    this.first = first;
    this.stop = stop;
    this.scope =
        scope.withLimits(
            Math.min(scope.maxHorizon(), Math.max(LONGEST, first.instance().horizon())),
            scope.maxDemand(),
            scope.maxMinLot(),
            scope.maxCost());
    panel = Panel.measuring(List.of(solver), campaign.panel().solvers());
    starts =
        new RandomInstances(
            campaign.seed(),
            Scope.NO_LIMIT,
            scope.withLimits(
                Math.min(scope.maxHorizon(), LONGEST),
                scope.maxDemand(),
                scope.maxMinLot(),
                scope.maxCost()));
    neighbours = new Neighbours(campaign.seed(), this.scope);
    watchdog = new Watchdog(campaign.timeLimit(), stop::isInterrupted);
    widest = first;
    current = first;
  }

  /** Its gap is never narrower than the first. */
  Gap run(Duration time) {
    Stop climbing = Stop.after(time);
    watchdog.supervise(
        () -> {
          while (!isOver(climbing)) {
            step();
          }
        });
    double least = Math.max(first.value(), KEPT * widest.value());
    Stop shrinking = Stop.after(SHRINKING);
    watchdog.supervise(
        () ->
            Shrinker.shrink(
                widest.instance(),
                smaller -> scope.admits(smaller) && keeps(smaller, least),
                () -> isOver(shrinking)));
    return widest;
  }

  /** An instance on which an answer was wrong, which ends the search. */
  Optional<Instance> faulty() {
    return faulty;
  }

  private boolean isOver(Stop phase) {
    return phase.elapsed() >= 1 || stop.isInterrupted() || faulty.isPresent();
  }

  private void step() {
    boolean restart = stalled++ >= PATIENCE;
    Optional<Instance> next =
        restart
            ? Optional.of(starts.get(restarts++).instance())
            : neighbours.of(current.instance());
    next.flatMap(this::measure)
        .filter(gap -> restart || gap.value() >= current.value())
        .ifPresent(
            gap -> {
              stalled = restart || gap.value() > PROGRESS * current.value() ? 0 : stalled;
              current = gap;
              widest = gap.value() > widest.value() ? gap : widest;
            });
  }

  private boolean keeps(Instance smaller, double least) {
    Optional<Gap> gap = measure(smaller).filter(found -> found.value() >= least);
    widest = gap.orElse(widest);
    return gap.isPresent();
  }

  private Optional<Gap> measure(Instance instance) {
    Examination examination = new Examination(instance, panel, any -> true, watchdog::ask);
    if (IntStream.range(0, panel.solvers().size())
        .anyMatch(index -> examination.fault(index).isPresent())) {
      faulty = Optional.of(instance);
    }
    return Gap.of(instance, examination, panel.solvers().indexOf(solver), solver.name())
        .filter(Gap::hasRatio);
  }
}
