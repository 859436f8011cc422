package io.minlot.planning.internal.items;

import io.minlot.planning.internal.numbers.BadItem;
import io.minlot.planning.internal.numbers.TermValues;
import io.minlot.planning.internal.sections.Section;
import io.minlot.protocol.internal.Quantities;
import io.minlot.solver.Term;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a table says about one item. Periods are counted as they first appear. */
final class Account {
  final long line;
  final Section section;
  final Map<Term, TermValues> terms = new EnumMap<>(Term.class);

  /** The periods in which it has a row. */
  final BitSet periods = new BitSet(0);

  /** Its cells in the columns of text. */
  final List<String> labels;

  String name;
  Quantities demand;
  final Quantities plan = new Quantities(0);
  final Quantities supply = new Quantities(0);
  int firstPeriod;
  private Optional<String> fault = Optional.empty();

  Account(String name, List<String> labels, long line, Section section, int length) {
    this.name = name;
    this.labels = labels;
    this.line = line;
    this.section = section;
    demand = new Quantities(length);
  }

  /** Does some reading for this item, unless an earlier fault has spoilt it. */
  void enter(Runnable reading) {
    try {
      if (fault.isEmpty()) {
        reading.run();
      }
    } catch (BadItem bad) {
      spoil(bad.cause());
    }
  }

  void spoil(String cause) {
    fault = fault.or(() -> Optional.of(cause));
  }

  Optional<String> fault() {
    return fault;
  }
}
