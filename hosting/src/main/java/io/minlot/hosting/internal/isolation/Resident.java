package io.minlot.hosting.internal.isolation;

import static java.util.Objects.requireNonNull;

import io.minlot.solver.Instance;
import io.minlot.solver.MinLot;
import io.minlot.solver.Outcome;
import io.minlot.solver.Solver;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Guest}'s side. Each isolated loader has its own copy of this class, so the compiler
 * sees one solver at each call.
 *
 * <p>It may link against any release's solver module, so it uses only the API of release 0.1.0.
 */
public final class Resident implements Guest {
  private final Map<String, Method> setters = new HashMap<>();
  private @Nullable Solver solver;
  private Instance[] held = {};

  /** Keeps the compiler from dropping the work. */
  volatile @Nullable Outcome last;

  public Resident() {
    for (Method method : Instance.Builder.class.getMethods()) {
      setters.merge(method.getName(), method, (one, other) -> one.isVarArgs() ? one : other);
    }
  }

  @Override
  public boolean find(String name) {
    solver =
        MinLot.solvers().stream().filter(each -> each.name().equals(name)).findFirst().orElse(null);
    return solver != null;
  }

  private Solver solver() {
    return requireNonNull(solver, "no solver was found");
  }

  @Override
  public Class<?> type() {
    return solver().getClass();
  }

  @Override
  public String role() {
    return solver().role().name();
  }

  @Override
  public String knownTerms() {
    try {
      return Solver.class.getMethod("knownTerms").invoke(solver()).toString();
    } catch (NoSuchMethodException firstRelease) {
      return "classic";
    } catch (ReflectiveOperationException thrown) {
      throw new IllegalStateException(thrown.getCause());
    }
  }

  @Override
  public Optional<String> whyUnsupported(Map<String, long[]> instance) {
    return solver().whyUnsupported(built(instance));
  }

  @Override
  public double effort(Map<String, long[]> instance) {
    return solver().effort(built(instance));
  }

  @Override
  public Answer solve(Map<String, long[]> instance) {
    return answer(requireNonNull(solver().solve(built(instance)), "solve returned null"));
  }

  @Override
  public void hold(List<Map<String, long[]>> instances) {
    held = instances.stream().map(this::built).toArray(Instance[]::new);
  }

  @Override
  public Optional<Answer> solveHeld(int from, int count) {
    Solver timed = solver();
    for (int next = from, left = count; left > 0; left--) {
      Outcome outcome = timed.solve(held[next]);
      last = outcome;
      if (outcome instanceof Outcome.Unsupported || outcome instanceof Outcome.Undecided) {
        return Optional.of(answer(outcome));
      }
      next = next + 1 == held.length ? 0 : next + 1;
    }
    return Optional.empty();
  }

  /** Each field is set by the builder's method of that name. */
  private Instance built(Map<String, long[]> fields) {
    Instance.Builder instance = Instance.builder();
    fields.forEach(
        (field, values) -> {
          Method setter = requireNonNull(setters.get(field), field);
          Class<?> type = setter.getParameterTypes()[0];
          try {
            setter.invoke(
                instance,
                type.isEnum()
                    ? type.getEnumConstants()[(int) values[0]]
                    : type.isArray() ? values : (Object) values[0]);
          } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(field, impossible);
          }
        });
    return instance.build();
  }

  private static Answer answer(Outcome outcome) {
    long[] none = {};
    if (outcome instanceof Outcome.Solved solved) {
      return new Answer(Kind.SOLVED, solved.plan().production(), solved.plan().cost(), "");
    }
    if (outcome instanceof Outcome.Unsupported unsupported) {
      return new Answer(Kind.UNSUPPORTED, none, 0, unsupported.reason());
    }
    return outcome instanceof Outcome.Undecided undecided
        ? new Answer(Kind.UNDECIDED, none, 0, undecided.reason())
        : new Answer(Kind.INFEASIBLE, none, 0, "");
  }
}
