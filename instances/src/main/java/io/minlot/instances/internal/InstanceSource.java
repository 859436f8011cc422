package io.minlot.instances.internal;

import io.minlot.solver.Instance;
import java.util.List;

/** Numbered instances. Any thread may ask for any number, in any order. */
public interface InstanceSource {
  long size();

  /** The instance with a number from 0 to under {@link #size()}. */
  Sample get(long number);

  /**
   * An instance and where it comes from.
   *
   * @param family the kind of demand, by which results are counted
   * @param name what a user would call it
   */
  record Sample(Instance instance, String family, String name) {}

  /** A user's own items. */
  static InstanceSource of(List<Item> items) {
    return new InstanceSource() {
      @Override
      public long size() {
        return items.size();
      }

      @Override
      public Sample get(long number) {
        Item item = items.get((int) number);
        return new Sample(item.instance(), "input", "item " + item.name());
      }
    };
  }
}
