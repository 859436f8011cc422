package io.minlot.crosscheck.internal.campaign;

import io.minlot.crosscheck.internal.verdict.Examination;
import io.minlot.crosscheck.internal.verdict.Fault;
import io.minlot.crosscheck.internal.verdict.Watchdog;
import io.minlot.instances.internal.InstanceSource;
import io.minlot.solver.Solver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The examination of one block of a campaign. Run again, it goes on from the instance it was at.
 */
final class Block implements Runnable {
  /** Restarts are slow, so a solver that has lost this many processes sits out the block. */
  private static final int RESTARTS = 2;

  private final Campaign campaign;
  private final Watchdog watchdog;
  private final Stop stop;
  private final CampaignRun.Observer observer;
  private final Summary summary = new Summary();
  private final Map<Solver, Integer> restarts = new HashMap<>();
  private final long end;
  private long number;

  Block(
      Campaign campaign, long block, Watchdog watchdog, Stop stop, CampaignRun.Observer observer) {
    this.observer = observer;
    this.campaign = campaign;
    this.watchdog = watchdog;
    this.stop = stop;
    number = block * campaign.blockSize();
    end = Math.min(campaign.size(), number + campaign.blockSize());
  }

  Summary summary() {
    return summary;
  }

  /** Whether it stopped short of an instance that the campaign needs. */
  boolean isCut() {
    return number < Math.min(end, campaign.required());
  }

  @Override
  public void run() {
    long offset = 0;
    for (Batch batch : campaign.batches()) {
      for (long last = Math.min(end, offset + batch.source().size()); number < last; number++) {
        if (stop.isDue() || !examine(batch, number - offset)) {
          return;
        }
      }
      offset += batch.source().size();
    }
  }

  private boolean examine(Batch batch, long numberInBatch) {
    InstanceSource.Sample sample = batch.source().get(numberInBatch);
    List<Solver> solvers = campaign.panel().solvers();
    Examination examination =
        new Examination(
            sample.instance(),
            campaign.panel(),
            solver ->
                batch.asks(solver, numberInBatch, sample.instance())
                    && restarts.getOrDefault(solver, 0) < RESTARTS
                    && !watchdog.isRetired(solver),
            watchdog::ask);
    int[] selfChecks = new int[solvers.size()];
    for (int solver = 0; solver < solvers.size(); solver++) {
      selfChecks[solver] = examination.selfCheck(solver, batch.scope());
      // Ctrl-C reaches an outside solver too, and may get there first.
      if (examination.fault(solver).filter(Fault::fatal).isPresent() && stop.isInterruptedSoon()) {
        return false;
      }
    }

    summary.countInstance();
    observer.examined(number, sample, examination);
    for (int index = 0; index < solvers.size(); index++) {
      Solver solver = solvers.get(index);
      summary.count(solver.name(), sample.family(), examination.status(index).once);
      summary.countSelfChecks(solver.name(), selfChecks[index]);
      examination
          .fault(index)
          .ifPresent(
              fault -> {
                summary.add(new Summary.Sighting(number, sample, batch.scope(), fault, 1));
                restarts.merge(solver, fault.fatal() ? 1 : 0, Integer::sum);
              });
    }
    return true;
  }
}
