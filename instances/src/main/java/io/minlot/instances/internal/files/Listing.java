package io.minlot.instances.internal.files;

import io.minlot.instances.internal.Item;
import io.minlot.instances.internal.Terms;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** An item as a file lists it, with the lots of the user's own plan if those were asked for. */
public record Listing(Item item, List<BigDecimal> plan) {

  static Listing of(
      String name,
      Terms terms,
      List<BigDecimal> demand,
      List<String> periods,
      Optional<List<BigDecimal>> plan) {
    List<BigDecimal> lots = plan.map(List::copyOf).orElse(List.of());
    return new Listing(terms.requireLotRule().item(name, demand, periods, lots), lots);
  }
}
