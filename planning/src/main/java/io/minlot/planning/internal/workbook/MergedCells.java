package io.minlot.planning.internal.workbook;

import io.minlot.planning.internal.cells.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Hands the content of merged cells on to the rows that they span, as those go by. */
final class MergedCells {
  private record Open(SheetFacts.Merge range, String text, boolean typed) {}

  private final Deque<SheetFacts.Merge> below;
  private final List<Open> open = new ArrayList<>();

  /** {@code merges} and the rows come from the top down. */
  MergedCells(List<SheetFacts.Merge> merges) {
    below = new ArrayDeque<>(merges);
  }

  /** Text is repeated down but not across, where a title would turn into a row of headings. */
  Row spread(Row row) {
    open.removeIf(merge -> merge.range.bottom() < row.line());
    while (!below.isEmpty() && below.element().top() <= row.line()) {
      SheetFacts.Merge range = below.remove();
      if (range.top() == row.line() && !row.cell(range.left()).isEmpty()) {
        open.add(new Open(range, row.cell(range.left()), row.typed().get(range.left())));
      }
    }
    if (open.isEmpty()) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    Map<Integer, String> covered = new HashMap<>();
    for (Open merge : open) {
      int left = merge.range.left();
      cells.addAll(Collections.nCopies(Math.max(0, left + 1 - cells.size()), ""));
      cells.set(left, merge.text);
      for (int column = merge.range.top() == row.line() ? left + 1 : left;
          column <= merge.range.right();
          column++) {
        covered.put(column, merge.text);
        row.typed().set(column, merge.typed);
      }
    }
    return new Row(row.line(), row.afterGap(), cells, row.typed(), covered);
  }
}
