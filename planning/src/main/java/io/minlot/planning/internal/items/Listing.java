package io.minlot.planning.internal.items;

import io.minlot.planning.internal.layout.TermHeadings;
import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.Terms;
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
    TermHeadings.requireLotRule(terms::has);
    return new Listing(terms.item(name, demand, periods, lots), lots);
  }
}
