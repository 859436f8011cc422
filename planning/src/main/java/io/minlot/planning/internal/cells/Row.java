package io.minlot.planning.internal.cells;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;

/**
 * The cells of one line, without the spaces around them.
 *
 * @param afterGap whether an empty row stands before it
 * @param typed the cells that the file itself marks as numbers, which have a decimal point
 */
public record Row(long line, boolean afterGap, List<String> cells, BitSet typed) {
  /** Also strips no-break spaces, and the zeros that pad fixed-width exports. */
  public static String clean(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isPadding(cell.charAt(from))) {
      from++;
    }
    while (to > from && isPadding(cell.charAt(to - 1))) {
      to--;
    }
    String text = cell.substring(from, to);
    return text.isEmpty()
            || (text.length() < 4 && text.charAt(text.length() - 1) < 128 && text.charAt(0) < 128)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static boolean isPadding(char character) {
    return character <= ' '
        || (character > 127
            && (Character.isSpaceChar(character)
                || character == '\uFEFF'
                || character == '\u200B'));
  }

  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
