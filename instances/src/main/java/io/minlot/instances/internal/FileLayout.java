package io.minlot.instances.internal;

import java.util.Optional;

/**
 * What the user said about where a file keeps its demand.
 *
 * @param column a series down this column
 * @param columns an item a row, over the columns {@code FIRST..LAST}
 */
public record FileLayout(
    Optional<String> column,
    Optional<String> columns,
    Optional<String> itemColumn,
    Optional<String> periodColumn,
    Optional<DecimalMark> decimal) {
  public static final FileLayout UNSTATED =
      new FileLayout(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
}
