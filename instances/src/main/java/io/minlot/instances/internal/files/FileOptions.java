package io.minlot.instances.internal.files;

import static io.minlot.instances.internal.BadInputException.quote;

import io.minlot.instances.internal.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What the user said about how to read a file. */
public record FileOptions(Map<Key, String> values) {
  public static final FileOptions NONE = new FileOptions(Map.of());

  /** The options. */
  public enum Key {
    COLUMN,
    COLUMNS,
    ITEM_COLUMN,
    PERIOD_COLUMN,
    PLAN_COLUMN,
    MIN_LOT_COLUMN,
    OPENING_STOCK_COLUMN,
    SETUP_COST_COLUMN,
    HOLDING_COST_COLUMN,
    SHEET,
    DECIMAL,
    ENCODING,
    SEPARATOR,
    HEADER_LINE,
    DATE_ORDER,
    PERIOD_LENGTH;

    public String flag() {
      return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public FileOptions with(Key key, String value) {
    Map<Key, String> more = new HashMap<>(values);
    more.put(key, value);
    return new FileOptions(more);
  }

  Optional<String> get(Key key) {
    return Optional.ofNullable(values.get(key));
  }

  /** The value in lower case, which must be one of some words. */
  Optional<String> choice(Key key, String... words) {
    Optional<String> value = get(key).map(text -> text.toLowerCase(Locale.ROOT));
    if (value.isPresent() && !List.of(words).contains(value.get())) {
      throw new BadInputException(
          key.flag()
              + " is "
              + quote(value.get())
              + ". Choose from "
              + String.join(", ", words)
              + ".");
    }
    return value;
  }

  Optional<DecimalMark> decimal() {
    return choice(Key.DECIMAL, "point", "comma")
        .map(word -> word.equals("point") ? DecimalMark.POINT : DecimalMark.COMMA);
  }
}
