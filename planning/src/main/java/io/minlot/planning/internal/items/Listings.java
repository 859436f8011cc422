package io.minlot.planning.internal.items;

import io.minlot.planning.internal.headings.TermHeadings;
import io.minlot.protocol.internal.BadInputException;
import io.minlot.protocol.internal.Decimals;
import io.minlot.protocol.internal.Quantities;
import io.minlot.protocol.internal.Terms;
import io.minlot.protocol.internal.text.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;

/**
 * Makes a file's items, whatever its layout: nets returns, rounds what is computed, and says so.
 */
final class Listings {
  private final String name;
  private final DemandFile file;
  private final List<Listing> items = new ArrayList<>();
  private final IntSummaryStatistics roundedTo = new IntSummaryStatistics();
  private long returns;
  private long owing;
  private boolean anyDemand;

  Listings(String name, DemandFile file) {
    this.name = name;
    this.file = file;
  }

  int size() {
    return items.size();
  }

  void addUnreadable(String item, String cause) {
    items.add(new Listing.Unreadable(item, cause));
  }

  /** The options fill in what {@code own} leaves out. {@code place} goes before any complaint. */
  void add(
      String item,
      Supplier<String> place,
      Terms own,
      Quantities demand,
      List<String> periods,
      List<BigDecimal> plan) {
    try {
      Terms terms = own.or(file.terms());
      TermHeadings.requireLotRule(terms::has);
      anyDemand = anyDemand || demand.toList().stream().anyMatch(quantity -> quantity.signum() > 0);
      terms = withReturnsAsReceipts(withNegativeStockOwed(terms, demand), demand);
      Rounding.Fitted fitted = new Rounding(item, terms, demand, periods, plan).fit();
      fitted.places().ifPresent(roundedTo);
      items.add(fitted.listing());
    } catch (BadInputException refusal) {
      addUnreadable(item, place.get() + ": " + refusal.getMessage());
    }
  }

  private Terms withNegativeStockOwed(Terms terms, Quantities demand) {
    List<BigDecimal> stock = terms.values().get(TermHeadings.STOCK);
    if (stock == null || stock.get(0).signum() >= 0 || demand.size() == 0) {
      return terms;
    }
    owing++;
    demand.add(0, stock.get(0).negate());
    return terms.with(TermHeadings.STOCK, List.of(BigDecimal.ZERO));
  }

  private Terms withReturnsAsReceipts(Terms terms, Quantities demand) {
    List<BigDecimal> due =
        terms.values().getOrDefault(TermHeadings.SUPPLY, List.of(BigDecimal.ZERO));
    if (!demand.hasNegative() || (due.size() != 1 && due.size() != demand.size())) {
      return terms;
    }
    List<BigDecimal> receipts = new ArrayList<>();
    for (int period = 0; period < demand.size(); period++) {
      BigDecimal returned = demand.get(period).negate().max(BigDecimal.ZERO);
      returns += returned.signum();
      demand.add(period, returned);
      receipts.add(Decimals.plain(returned.add(due.get(period % due.size()))));
    }
    return terms.with(TermHeadings.SUPPLY, receipts);
  }

  /** Refuses a file of which nothing can be planned. */
  List<Listing> finish() {
    if (items.stream().noneMatch(Listing.Read.class::isInstance)) {
      throw new BadInputException(
          items.isEmpty()
              ? name + " has no rows of demand. Add some."
              : ((Listing.Unreadable) items.get(0)).cause());
    }
    if (returns > 0 && !anyDemand) {
      throw new BadInputException(
          name
              + " has only negative quantities, which would all be returns. Write the demand"
              + " without its minus signs.");
    }
    if (returns > 0) {
      note(
          "returns are more than the demand in "
              + Figures.count(returns, "period")
              + ", where the rest was taken as a receipt.");
    }
    if (owing > 0) {
      note(
          "the negative stock of "
              + Figures.count(owing, "item")
              + " is owed in the first period, and was added to its demand.");
    }
    if (roundedTo.getCount() > 0) {
      note(
          "computed decimals of "
              + Figures.count(roundedTo.getCount(), "item")
              + " were rounded to "
              + (roundedTo.getMin() < roundedTo.getMax()
                  ? "between " + roundedTo.getMin() + " and "
                  : "")
              + roundedTo.getMax()
              + " digits after the point, the most that can be solved exactly.");
    }
    return items;
  }

  private void note(String text) {
    file.notes().accept(name + ": " + text);
  }
}
