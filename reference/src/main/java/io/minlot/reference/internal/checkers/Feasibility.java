package io.minlot.reference.internal.checkers;

import io.minlot.solver.Closing;
import io.minlot.solver.Instance;
import java.util.Optional;
import java.util.function.LongFunction;

/** Whether an instance has any plan, whatever the cost, and if not then why. */
public final class Feasibility {
  private Feasibility() {}

  /** Everything in one lot at the start. If there is any plan, then this is one. */
  public static long[] oneLot(Instance instance) {
    long[] lots = new long[instance.horizon()];
    long net = instance.totalDemand() - instance.openingStock();
    lots[0] = net > 0 ? Math.max(net, instance.minLot()) : 0;
    return lots;
  }

  /** Why there is no plan, with quantities as {@code shown}; nothing if there is one. */
  public static Optional<String> obstacle(Instance instance, LongFunction<String> shown) {
    long net = instance.totalDemand() - instance.openingStock();
    if (instance.closing() == Closing.FREE || net == 0 || net >= Math.max(1, instance.minLot())) {
      return Optional.empty();
    }
    String cause =
        net < 0
            ? "its opening stock, "
                + shown.apply(instance.openingStock())
                + ", is more than its total demand, "
                + shown.apply(instance.totalDemand())
            : "its total demand"
                + (instance.openingStock() > 0 ? " less its opening stock, " : ", ")
                + shown.apply(net)
                + ", is under the minimum lot, "
                + shown.apply(instance.minLot());

    return Optional.of(cause + ". To allow stock at the end, use --closing free.");
  }
}
