package io.minlot.planning.internal.plans;

import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.solver.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One item's plan, period by period, beside the quantities that bound it in each. */
final class PeriodTable {
  private static final int AFTER_DEMAND = 2;

  private PeriodTable() {}

  static Grid of(Solution solution) {
    Item item = solution.item();
    List<Series> series = Series.of(List.of(solution));
    List<Term> terms =
        Arrays.stream(Term.values())
            .filter(
                term ->
                    term.kind() == Term.Kind.QUANTITY
                        && term.mayVary()
                        && item.instance().uses(term))
            .toList();
    List<String> header = new ArrayList<>(List.of("Period", "Demand"));
    terms.forEach(
        term ->
            header.add(Character.toUpperCase(term.words().charAt(0)) + term.words().substring(1)));
    series.forEach(each -> header.add(each.heading()));
    List<List<String>> rows = solution.periods(series, Figures::exact, label -> label);
    for (int period = 0; period < rows.size(); period++) {
      rows.get(period).addAll(AFTER_DEMAND, cells(item, terms, period));
    }
    return new Grid(header, 1, rows);
  }

  private static List<String> cells(Item item, List<Term> terms, int period) {
    return terms.stream()
        .map(term -> item.instance().value(term, period))
        .map(value -> value == Term.NONE ? "none" : Figures.exact(item.units().quantity(value)))
        .toList();
  }
}
