package io.minlot.crosscheck.internal.campaign;

import io.minlot.crosscheck.internal.verdict.Examination;
import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.crosscheck.internal.verdict.Watchdog;
import io.minlot.hosting.internal.Daemons;
import io.minlot.instances.internal.InstanceSource;
import io.minlot.results.internal.files.Environment;
import io.minlot.results.internal.files.ResultFiles;
import io.minlot.results.internal.verification.Finding;
import io.minlot.results.internal.verification.Verification;
import io.minlot.solver.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Runs a campaign, or some of its blocks, on this machine's threads, and shrinks what it finds. */
public final class CampaignRun {
  private final Campaign campaign;
  private final Stop stop;
  private final Observer observer;
  private final Watchdog watchdog;
  private final Summary summary = new Summary();
  private volatile boolean cut;

  /** Sees each examination once, from any thread. */
  public interface Observer {
    void examined(long number, InstanceSource.Sample sample, Examination examination);
  }

  public CampaignRun(Campaign campaign, Stop stop) {
    this(campaign, stop, (number, sample, examination) -> {});
  }

  public CampaignRun(Campaign campaign, Stop stop, Observer observer) {
    this(campaign, stop, observer, new Watchdog(campaign.timeLimit(), stop::isInterrupted));
  }

  private CampaignRun(Campaign campaign, Stop stop, Observer observer, Watchdog watchdog) {
    this.campaign = campaign;
    this.stop = stop;
    this.observer = observer;
    this.watchdog = watchdog;
  }

  /**
   * Runs one shard, which is every so-manyth block.
   *
   * @param progress is told, from any thread, how many more instances are done
   */
  public Verification run(
      Verification.Shards shard, int threads, LongConsumer progress, String command) {
    AtomicLong next = new AtomicLong(shard.done().get(0) - 1);
    Runnable worker = () -> work(() -> next.getAndAdd(shard.of()), campaign.blocks(), progress);
    try {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(worker, Daemons.THREADS))
                  .limit(threads)
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException failure) {
      throw Watchdog.unwrapped(failure);
    }
    return verification(shard, command, Environment.current());
  }

  /**
   * Runs the blocks from one number up to another, on this thread's account, for a result of their
   * own. Calls share the watchdog, so a solver that hangs is retired once and not for each range.
   */
  public Verification runBlocks(long from, long to, String command, Environment environment) {
    CampaignRun range = new CampaignRun(campaign, Stop.atTheEnd(), observer, watchdog);
    range.work(new AtomicLong(from)::getAndIncrement, Math.min(to, campaign.blocks()), done -> {});
    return range.verification(Verification.Shards.WHOLE, command, environment);
  }

  private void work(LongSupplier next, long end, LongConsumer progress) {
    try {
      for (long number = next.getAsLong(); number < end; number = next.getAsLong()) {
        Block block = new Block(campaign, number, watchdog, stop, observer);
        watchdog.supervise(block);
        synchronized (summary) {
          summary.add(block.summary());
          cut |= block.isCut();
        }
        progress.accept(block.summary().instances());
        if (stop.isDue() && block.summary().instances() == 0) {
          return;
        }
      }
    } catch (RuntimeException | Error failure) {
      stop.interrupt();
      throw failure;
    }
  }

  private Verification verification(
      Verification.Shards shard, String command, Environment environment) {
    boolean partial = cut || (stop.isInterrupted() && campaign.required() < campaign.size());
    Panel panel = campaign.panel();
    List<Finding> findings =
        summary.sightings().stream()
            .map(sighting -> new Counterexample(sighting, campaign, stop).shrunk())
            .sorted(Finding.BY_GROUP)
            .toList();
    List<Verification.SolverRecord> solvers =
        panel.solvers().stream()
            .sorted(Comparator.comparing(Panel::isReference))
            .map(Solver::name)
            .map(
                name ->
                    Verification.SolverRecord.of(
                        name,
                        panel.required().contains(name),
                        summary.selfChecks(name),
                        summary.families(name)))
            .toList();
    long undecided = solvers.stream().mapToLong(solver -> solver.total().undecided()).sum();
    return new Verification(
        ResultFiles.FORMAT,
        campaign.seed(),
        summary.instances(),
        undecided,
        findings,
        partial,
        campaign.fingerprint(),
        campaign.setup(),
        shard,
        campaign.slowShare(),
        solvers,
        command,
        environment);
  }
}
