package io.minlot.planning.internal.plans;

import io.minlot.planning.internal.items.Listing;
import io.minlot.protocol.internal.Item;
import java.util.List;
import java.util.function.Function;

/** What {@code solve} has to say in an item's place. */
public sealed interface Answer permits Solution, Answer.Unreadable {
  String name();

  Solution.State state();

  /** Why there is no plan or no proof, or nothing. */
  String reason();

  /** Solves on all cores, and keeps the order. */
  static List<Answer> toAll(List<Listing> items, Function<Item, Solution> solving) {
    return items.parallelStream()
        .<Answer>map(
            listing ->
                listing instanceof Listing.Unreadable bad
                    ? new Unreadable(bad.name(), bad.cause())
                    : solving.apply(listing.item()))
        .toList();
  }

  /** An item that never reached a solver. */
  record Unreadable(String name, String reason) implements Answer {
    @Override
    public Solution.State state() {
      return Solution.State.UNREADABLE;
    }
  }
}
