package io.minlot.crosscheck.internal;

import static java.util.stream.Collectors.joining;

import io.minlot.instances.internal.InstanceSource;
import io.minlot.solver.Solver;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * What a cross-check examines: batches of instances, numbered through from 0, before a panel.
 *
 * <p>Work is dealt out in blocks. A block's result depends only on the campaign and the block's
 * number, so any way of dealing them gives the same result.
 */
public record Campaign(long seed, List<Batch> batches, Panel panel) {
  private static final int LARGEST_BLOCK = 256;

  public long size() {
    return batches.stream().mapToLong(batch -> batch.source().size()).sum();
  }

  long blocks() {
    return (size() + blockSize() - 1) / blockSize();
  }

  private long blockSize() {
    return Math.max(1, Math.min(LARGEST_BLOCK, size() / 64));
  }

  /** Examines a block, or as much of it as there is time for before {@code stopped}. */
  Summary examine(long block, BooleanSupplier stopped) {
    Summary summary = new Summary();
    long from = block * blockSize();
    long to = from + blockSize();
    long offset = 0;
    for (Batch batch : batches) {
      long end = Math.min(to, offset + batch.source().size());
      for (long number = Math.max(from, offset);
          number < end && !stopped.getAsBoolean();
          number++) {
        examine(batch, number - offset, number, summary);
      }
      offset += batch.source().size();
    }
    return summary;
  }

  private void examine(Batch batch, long numberInBatch, long number, Summary summary) {
    InstanceSource.Sample sample = batch.source().get(numberInBatch);
    List<Solver> solvers = panel.solvers();
    Examination examination =
        new Examination(
            sample.instance(),
            solvers,
            solver -> batch.asks(solver, numberInBatch, sample.instance()));
    summary.countInstance();
    for (int solver = 0; solver < solvers.size(); solver++) {
      summary.count(solvers.get(solver).name(), sample.family(), examination.status(solver).once);
      examination
          .fault(solver)
          .ifPresent(
              fault -> summary.add(new Summary.Sighting(number, sample, batch.scope(), fault, 1)));
    }
  }

  String slowShare() {
    return panel.solvers().stream().noneMatch(Panel::isSlow)
        ? ""
        : batches.stream()
            .map(batch -> batch.share().describe(batch.things()))
            .collect(joining(", and "));
  }
}
