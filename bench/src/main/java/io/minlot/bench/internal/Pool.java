package io.minlot.bench.internal;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The instances that a benchmark rotates through, each with its optimal cost.
 *
 * <p>They are made and solved before the fork starts, and reach it in a file. So the fork runs no
 * solver but the one that it times, and its compiler sees no other.
 */
record Pool(List<Case> cases) {
  static final long INFEASIBLE = -1;
  private static final String SOLVERS = ".solvers";

  /** An instance and its optimal cost, or {@link #INFEASIBLE}. */
  record Case(Instance instance, long optimum) {}

  static Pool solvedBy(Solver judge, List<Instance> instances) {
    return new Pool(
        instances.stream()
            .map(
                instance ->
                    new Case(
                        instance,
                        judge.solve(instance) instanceof Outcome.Solved solved
                            ? solved.plan().cost()
                            : INFEASIBLE))
            .toList());
  }

  /** Writes the pool, and beside it the way to find the solver. */
  void write(Path file, Function<String, Solver> solvers) throws IOException {
    try (ObjectOutputStream out =
        new ObjectOutputStream(Files.newOutputStream(Path.of(file + SOLVERS)))) {
      out.writeObject(solvers);
    }
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(cases.size());
      for (Case entry : cases) {
        Instance instance = entry.instance();
        write(out, instance.demand());
        write(
            out,
            IntStream.range(0, instance.hasConstantHoldingCost() ? 1 : instance.horizon())
                .mapToLong(instance::holdingCost)
                .toArray());
        out.writeLong(instance.minLot());
        out.writeLong(instance.setupCost());
        out.writeLong(instance.openingStock());
        out.writeLong(instance.closing() == Closing.FREE ? 1 : 0);
        out.writeLong(entry.optimum());
      }
    }
  }

  @SuppressWarnings("unchecked") // The file is the one that write made, in a private folder.
  static Function<String, Solver> solvers(Path file) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(Path.of(file + SOLVERS)))) {
      return (Function<String, Solver>) in.readObject();
    }
  }

  static Pool read(Path file) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file));
    List<Case> cases = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      Instance instance =
          Instance.builder()
              .demand(longs(in))
              .holdingCost(longs(in))
              .minLot(in.getLong())
              .setupCost(in.getLong())
              .openingStock(in.getLong())
              .closing(in.getLong() == 1 ? Closing.FREE : Closing.EXACT)
              .build();
      cases.add(new Case(instance, in.getLong()));
    }
    return new Pool(cases);
  }

  private static void write(DataOutputStream out, long[] values) throws IOException {
    out.writeInt(values.length);
    for (long value : values) {
      out.writeLong(value);
    }
  }

  private static long[] longs(ByteBuffer in) {
    long[] values = new long[in.getInt()];
    Arrays.setAll(values, index -> in.getLong());
    return values;
  }
}
