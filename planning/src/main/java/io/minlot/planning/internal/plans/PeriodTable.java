package io.minlot.planning.internal.plans;

import io.minlot.protocol.internal.Item;
import io.minlot.protocol.internal.text.Figures;
import io.minlot.protocol.internal.text.Grid;
import io.minlot.solver.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One item's plan, period by period, beside the quantities that bound it in each. */
final class PeriodTable {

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
    List<List<BigDecimal>> columns = series.stream().map(solution::quantities).toList();
    List<List<String>> rows = new ArrayList<>();
    for (int period = 0; period < item.instance().horizon(); period++) {
      List<String> row =
          new ArrayList<>(
              List.of(item.period(period), shown(item, item.instance().demand(period))));
      for (Term term : terms) {
        row.add(shown(item, item.instance().value(term, period)));
      }
      for (List<BigDecimal> column : columns) {
        row.add(Figures.exact(column.get(period)));
      }
      rows.add(row);
    }
    return new Grid(header, 1, rows);
  }

  private static String shown(Item item, long quantity) {
    return quantity == Term.NONE ? "none" : Figures.exact(item.units().quantity(quantity));
  }
}
