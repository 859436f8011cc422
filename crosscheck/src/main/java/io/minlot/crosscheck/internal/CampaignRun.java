package io.minlot.crosscheck.internal;

import io.minlot.results.internal.Environment;
import io.minlot.results.internal.Finding;
import io.minlot.results.internal.ResultFiles;
import io.minlot.results.internal.Verification;
import io.minlot.solver.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** Runs a campaign on this machine's threads, and shrinks what it finds. */
public final class CampaignRun {
  private final Campaign campaign;
  private final Summary summary = new Summary();
  private final AtomicLong nextBlock = new AtomicLong();
  private volatile boolean stopped;

  public CampaignRun(Campaign campaign) {
    this.campaign = campaign;
  }

  /**
   * Runs to the end.
   *
   * @param progress is told, from any thread, how many more instances are done
   */
  public Verification run(int threads, LongConsumer progress, Replay replay, String command) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletableFuture.allOf(
              Stream.generate(() -> CompletableFuture.runAsync(() -> work(progress), pool))
                  .limit(threads)
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (java.util.concurrent.CompletionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw failure;
    } finally {
      pool.shutdown();
    }
    return verification(replay, command);
  }

  private void work(LongConsumer progress) {
    try {
      for (long block = nextBlock.getAndIncrement();
          block < campaign.blocks() && !stopped;
          block = nextBlock.getAndIncrement()) {
        Summary part = campaign.examine(block, () -> stopped);
        synchronized (summary) {
          summary.add(part);
        }
        progress.accept(part.instances());
      }
    } catch (RuntimeException | Error failure) {
      stopped = true;
      throw failure;
    }
  }

  private Verification verification(Replay replay, String command) {
    Panel panel = campaign.panel();
    List<Finding> findings =
        summary.sightings().stream()
            .map(sighting -> new Counterexample(sighting, panel).shrunk(replay))
            .sorted(Finding.BY_GROUP)
            .toList();
    List<Verification.SolverRecord> solvers =
        panel.solvers().stream()
            .sorted(Comparator.comparing(Panel::isReference))
            .map(Solver::name)
            .map(
                name ->
                    Verification.SolverRecord.of(
                        name, panel.required().contains(name), summary.families(name)))
            .toList();
    long undecided = solvers.stream().mapToLong(solver -> solver.total().undecided()).sum();
    return new Verification(
        ResultFiles.FORMAT,
        campaign.seed(),
        summary.instances(),
        undecided,
        findings,
        stopped,
        campaign.slowShare(),
        solvers,
        command,
        Environment.current());
  }
}
