package io.minlot.planning.internal.items;

import io.minlot.planning.internal.layout.Layout;
import io.minlot.planning.internal.layout.Table;
import io.minlot.planning.internal.sections.AnotherTable;
import io.minlot.planning.internal.sections.Section;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the sections of a table with a period a row are: pages, items' blocks or other tables. */
final class Sections {
  private final boolean nameItems;

  /** For each item of this section, the periods that it had in the earlier ones. */
  private Map<Account, BitSet> earlier = new HashMap<>();

  private @Nullable Section current;
  private @Nullable Account firstItem;
  private int firstPeriod;
  private Optional<String> item = Optional.empty();

  Sections(Table table, Layout layout) {
    nameItems =
        layout.names().isEmpty()
            && layout.demand().size() == 1
            && Stream.of(table.titles, table.sample)
                .allMatch(
                    rows ->
                        rows.stream()
                            .anyMatch(row -> Section.itemIn(Section.titleOf(row)).isPresent()));
  }

  /** Whether there are several blocks, each under a title such as "Item: Frame". */
  boolean nameItems() {
    return nameItems;
  }

  Optional<String> itemOf(Section section) {
    item = nameItems ? Section.itemIn(section.title()).or(() -> item) : item;
    return item;
  }

  /**
   * A page of transactions may have an item and a period again. One under a title of its own, or
   * one that starts as the table did, is another table.
   */
  void refuseRepeat(Section section, Account account, int period) {
    boolean starts = !section.equals(current);
    if (starts) {
      current = section;
      earlier = new HashMap<>();
    }
    if (firstItem == null) {
      firstItem = account;
      firstPeriod = period;
    } else if (section.title().isEmpty()
        ? starts && account.equals(firstItem) && period == firstPeriod
        : !section.isFirst()
            && earlier
                .computeIfAbsent(account, first -> (BitSet) account.periods.clone())
                .get(period)) {
      throw new AnotherTable(section.line());
    }
  }
}
