package io.minlot.instances.internal;

import java.util.Optional;
import java.util.regex.Pattern;

/** The sign before a number's decimals. The other sign may then group its thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final char grouping;
  private final Pattern grouped;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
    this.grouped =
        Pattern.compile("[+-]?[1-9][0-9]{0,2}([" + grouping + "][0-9]{3})+([" + mark + "][0-9]*)?");
  }

  /** The number with a decimal point and no grouping, if the text is one under this mark. */
  Optional<String> read(String text) {
    String digits = text;
    if (text.indexOf(grouping) >= 0) {
      if (text.length() > 100 || !grouped.matcher(text).matches()) {
        return Optional.empty();
      }
      digits = text.replace(String.valueOf(grouping), "");
    }
    return Optional.of(digits.replace(mark, '.')).filter(Decimals::isNumber);
  }

  static boolean eitherReads(String text) {
    return POINT.read(text).isPresent() || COMMA.read(text).isPresent();
  }
}
