package io.minlot.crosscheck.internal.campaign;

import io.minlot.crosscheck.internal.verdict.Panel;
import io.minlot.instances.internal.AllInstances;
import io.minlot.instances.internal.InstanceSource;
import io.minlot.instances.internal.Scope;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.solver.Instance;
import io.minlot.solver.Model;
import io.minlot.solver.Solver;
import java.util.List;
import java.util.Optional;

/**
 * Instances from one source, and how much work each may take.
 *
 * @param things what to call them
 * @param scope what a counterexample may be shrunk to
 * @param maxEffort the most that a quick reference may spend on one, by {@link Solver#effort}
 */
public record Batch(
    InstanceSource source, String things, Scope scope, Share share, double maxEffort) {
  private static final double A_MILLISECOND = 1e6;
  private static final double A_SECOND = 1e9;
  private static final double A_MINUTE = 6e10;

  /** There are many, so a reference gets about a millisecond for each. */
  public static Batch generated(InstanceSource source, Scope scope, Share share) {
    return new Batch(source, "generated instances", scope, share, A_MILLISECOND);
  }

  /** There is nothing to confirm an answer but the references, so they get what they need. */
  public static Batch exhaustive(Scope scope, Share share) {
    return new Batch(new AllInstances(scope), "instances", scope, share, A_SECOND);
  }

  /** Each matters to the user, so a reference gets about a minute for all, and a second for one. */
  public static Batch items(List<Item> items, Share share) {
    return new Batch(
        new OwnItems(items),
        "items",
        Scope.of(Model.FULL),
        share,
        Math.max(A_MILLISECOND, Math.min(A_SECOND, A_MINUTE / items.size())));
  }

  /** Those of its instances that have terms outside a model, in words; nothing if none has. */
  Optional<String> beyond(Model known) {
    if (source instanceof OwnItems own) {
      long count =
          own.items().stream().filter(item -> !known.includes(item.instance().model())).count();
      return count == 0 ? Optional.empty() : Optional.of(Figures.count(count) + " of your items");
    }
    return known.includes(scope.terms()) ? Optional.empty() : Optional.of("some " + things);
  }

  /** Whether a solver is asked for an instance. That depends on nothing but these three. */
  boolean asks(Solver solver, long number, Instance instance) {
    if (Panel.isSlow(solver)) {
      return share.includes(number) && solver.effort(instance) <= share.maxEffort();
    }
    return solver.effort(instance) <= (Panel.isReference(solver) ? maxEffort : A_MINUTE);
  }
}
