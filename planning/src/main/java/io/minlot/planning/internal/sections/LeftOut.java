package io.minlot.planning.internal.sections;

import io.minlot.planning.internal.layout.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** The rows under the header that were not read as demand, for a note on each kind. */
public final class LeftOut {
  private final Table table;
  private final Consumer<String> notes;
  private final List<Long> totals = new ArrayList<>();
  private final List<Long> titles = new ArrayList<>();

  public LeftOut(Table table, Consumer<String> notes) {
    this.table = table;
    this.notes = notes;
  }

  public void total(long line) {
    totals.add(line);
  }

  public void title(long line) {
    titles.add(line);
  }

  public void footer(long line) {
    notes.accept(table.place(line) + " and below: left out as a footer.");
  }

  public void emptyLines() {
    notes.accept(table.name + ": empty lines were skipped. For a period with no demand, write 0.");
  }

  public void report() {
    report(totals, "a total");
    report(titles, "a title");
  }

  private void report(List<Long> lines, String kind) {
    if (!lines.isEmpty()) {
      notes.accept(
          table.place(Collections.min(lines))
              + (lines.size() > 1 ? " and " + (lines.size() - 1) + " more" : "")
              + ": left out as "
              + kind
              + ".");
    }
  }
}
