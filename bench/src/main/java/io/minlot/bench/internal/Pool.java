package io.minlot.bench.internal;

import io.minlot.solver.Instance;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import io.minlot.solver.Term;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The instances that a benchmark rotates through, each with its optimal cost.
 *
 * <p>They are made and solved before the fork starts, and reach it in a file. So the fork runs no
 * solver but the one that it times, and its compiler sees no other.
 */
public record Pool(List<Case> cases) {
  static final long INFEASIBLE = -1;
  private static final String SOLVERS = ".solvers";

  /** An instance and its optimal cost, or {@link #INFEASIBLE}. */
  record Case(Instance instance, long optimum) {}

  public static Pool solvedBy(Solver judge, List<Instance> instances) {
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
  public void write(Path file, Function<String, Solver> solvers) throws IOException {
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
        List<Term> used = Arrays.stream(Term.values()).filter(instance::uses).toList();
        out.writeInt(used.size());
        for (Term term : used) {
          out.writeUTF(term.field());
          write(out, instance.values(term));
        }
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
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
    List<Case> cases = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Instance.Builder instance = Instance.builder().demand(longs(in));
      for (int terms = in.readInt(); terms > 0; terms--) {
        set(instance, in.readUTF(), longs(in));
      }
      cases.add(new Case(instance.build(), in.readLong()));
    }
    return new Pool(cases);
  }

  /** By the builder's method of that name, since an older solver jar has no {@link Term}. */
  private static void set(Instance.Builder instance, String field, long[] values) {
    for (Method method : Instance.Builder.class.getMethods()) {
      if (method.getName().equals(field) && (values.length == 1 || method.isVarArgs())) {
        Class<?> type = method.getParameterTypes()[0];
        Object value =
            type.isEnum()
                ? type.getEnumConstants()[(int) values[0]]
                : type.isArray() ? values : (Object) values[0];
        try {
          method.invoke(instance, value);
          return;
        } catch (ReflectiveOperationException impossible) {
          throw new LinkageError(field, impossible);
        }
      }
    }
    throw new NoAnswer("this build lacks the term " + field, false);
  }

  private static void write(DataOutputStream out, long[] values) throws IOException {
    out.writeInt(values.length);
    for (long value : values) {
      out.writeLong(value);
    }
  }

  private static long[] longs(DataInputStream in) throws IOException {
    long[] values = new long[in.readInt()];
    ByteBuffer.wrap(in.readNBytes(Long.BYTES * values.length)).asLongBuffer().get(values);
    return values;
  }
}
