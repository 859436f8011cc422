package io.minlot.crosscheck.internal.campaign;

import static java.util.stream.Collectors.joining;

import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.instances.internal.AllInstances;
import io.minlot.instances.internal.Scope;
import io.minlot.reference.internal.mip.MipSolver;
import io.minlot.reference.internal.mip.NativeLibrary;
import io.minlot.results.internal.verification.Setup;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a cross-check examines: batches of instances, numbered through from 0, before a panel.
 *
 * <p>Work is dealt out in blocks. A block's result depends only on the campaign and the block's
 * number, so any way of dealing them gives the same result.
 *
 * @param fingerprint the same for two campaigns only if their settings are
 */
public record Campaign(
    long seed, List<Batch> batches, Panel panel, Setup setup, Replay replay, String fingerprint)
    implements AutoCloseable {
  private static final int LARGEST_BLOCK = 256;

  /** For one answer. */
  public Duration timeLimit() {
    return setup.timeLimit();
  }

  /** What a user should know before it runs, a line each. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(setup.fit().stream().toList());
    if (panel.solvers().stream()
        .anyMatch(solver -> solver.name().equals(ProcessSolver.CANDIDATE))) {
      batches.stream()
          .flatMap(batch -> batch.beyond(setup.candidateTerms()).stream())
          .forEach(
              some ->
                  notes.add(
                      "The candidate is not sent "
                          + some
                          + ", which have terms that it is not known to take. If it takes them, say"
                          + " so with --model full, or with --terms."));
    }
    if (panel.solvers().stream().anyMatch(MipSolver.class::isInstance)) {
      NativeLibrary.absence()
          .ifPresent(reason -> notes.add("The MIPs take no part: " + reason + "."));
    }
    return notes;
  }

  /** With each solver of the panel put through a function. */
  public Campaign replacing(UnaryOperator<Solver> standIn) {
    return new Campaign(
        seed,
        batches,
        new Panel(
            panel.solvers().stream().map(standIn).toList(), panel.required(), panel.measuring()),
        setup,
        replay,
        fingerprint);
  }

  public long size() {
    return batches.stream().mapToLong(batch -> batch.source().size()).sum();
  }

  /** How many instances a whole campaign has. One that only time ends has just the user's own. */
  public long required() {
    return size() % Scope.NO_LIMIT;
  }

  public long blocks() {
    return (size() + blockSize() - 1) / blockSize();
  }

  public long blockSize() {
    return Math.max(1, Math.min(LARGEST_BLOCK, size() / 64));
  }

  /** A guess that depends only on the settings: the quick solvers' time, and the MIPs' share. */
  public double secondsABlock() {
    long mips = panel.solvers().stream().filter(Panel::isSlow).count();
    return blockSize()
        * batches.stream()
            .mapToDouble(
                batch ->
                    (batch.source() instanceof AllInstances ? 1e-5 : 1e-4)
                        + 0.05 * mips / batch.share().oneIn())
            .max()
            .orElse(1);
  }

  String slowShare() {
    return panel.solvers().stream().noneMatch(Panel::isSlow)
        ? ""
        : batches.stream()
            .map(batch -> batch.share().describe(batch.things()))
            .collect(joining(", and "));
  }

  /** Ends the outside solvers' processes. */
  @Override
  public void close() {
    ProcessSolver.closeAll(panel.solvers());
  }
}
