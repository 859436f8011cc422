package io.minlot.crosscheck.internal.campaign;

import static java.util.stream.Collectors.joining;

import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.hosting.internal.ProcessSolver;
import io.minlot.instances.internal.AllInstances;
import io.minlot.instances.internal.Scope;
import io.minlot.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a cross-check examines: batches of instances, numbered through from 0, before a panel.
 *
 * <p>Work is dealt out in blocks. A block's result depends only on the campaign and the block's
 * number, so any way of dealing them gives the same result.
 *
 * @param timeLimit for one answer
 * @param fingerprint the same for two campaigns only if their settings are
 */
public record Campaign(
    long seed,
    List<Batch> batches,
    Panel panel,
    Duration timeLimit,
    Replay replay,
    String fingerprint)
    implements AutoCloseable {
  private static final int LARGEST_BLOCK = 256;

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

  /** With each solver of the panel put through a function. */
  public Campaign replacing(UnaryOperator<Solver> standIn) {
    return new Campaign(
        seed,
        batches,
        new Panel(panel.solvers().stream().map(standIn).toList(), panel.required()),
        timeLimit,
        replay,
        fingerprint);
  }

  /** Ends the outside solvers' processes. */
  @Override
  public void close() {
    for (Solver solver : panel.solvers()) {
      if (solver instanceof ProcessSolver outside) {
        outside.close();
      }
    }
  }
}
