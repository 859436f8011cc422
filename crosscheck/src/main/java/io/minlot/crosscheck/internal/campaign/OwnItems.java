package io.minlot.crosscheck.internal.campaign;

import io.minlot.instances.internal.InstanceSource;
import io.minlot.protocol.internal.Item;
import java.util.List;

/** A user's own items, as a campaign's instances. */
record OwnItems(List<Item> items) implements InstanceSource {
  @Override
  public long size() {
    return items.size();
  }

  @Override
  public Sample get(long number) {
    Item item = items.get((int) number);
    return new Sample(item.instance(), "input", "item " + item.name());
  }
}
