package io.minlot.bench.internal.turns;

import java.io.Serializable;

/**
 * What some solves took.
 *
 * @param bytes allocated by the solving thread; not a number where that cannot be seen
 */
public record Lap(long solves, long nanos, double bytes) implements Serializable {
  static final Lap NONE = new Lap(0, 0, 0);

  Lap plus(Lap other) {
    return new Lap(solves + other.solves, nanos + other.nanos, bytes + other.bytes);
  }
}
