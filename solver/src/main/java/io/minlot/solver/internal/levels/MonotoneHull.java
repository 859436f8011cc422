package io.minlot.solver.internal.levels;

import java.util.Arrays;

/**
 * The cheapest level to make a lot from, for lots that reach ever higher.
 *
 * <p>A lot from a base level up to x costs {@code intercept - weight * x}, plus a part that is the
 * same for all bases, where the weight sums the holding rates of the periods that the base covers.
 * Bases arrive by rising weight and x only rises, so a deque holds the lower envelope: amortised
 * O(1) a call. Intercepts may wrap around 2^64, since only differences at the current x are used.
 */
public final class MonotoneHull {
  private static final int LEVEL = 0;
  private static final int INTERCEPT = 1;
  private static final int WEIGHT = 2;
  private static final int BEST_FROM = 3;
  private static final int SIZE = 4;

  private long[] lines = new long[8 * SIZE];
  private int front;
  private int end;

  /**
   * Adds a base that lots reaching {@code x} or higher may use, and says if it is the best at x.
   */
  public boolean add(long x, long level, long intercept, long weight) {
    long bestFrom = x;
    for (; end > front; end -= SIZE) {
      int last = end - SIZE;
      long gain = weight - lines[last + WEIGHT];
      long dearer = intercept - lines[last + INTERCEPT] - gain * x;
      if (dearer > 0) {
        if (gain == 0) {
          return false;
        }
        bestFrom = x + (dearer - 1) / gain + 1;
        if (bestFrom > lines[last + BEST_FROM]) {
          break;
        }
      }
    }
    if (end == front) {
      front = 0;
      end = 0;
      bestFrom = x;
    } else if (end == lines.length) {
      lines = Arrays.copyOfRange(lines, front, front + 2 * (end - front) + 8 * SIZE);
      end -= front;
      front = 0;
    }
    lines[end + LEVEL] = level;
    lines[end + INTERCEPT] = intercept;
    lines[end + WEIGHT] = weight;

    lines[end + BEST_FROM] = bestFrom;
    end += SIZE;
    return bestFrom == x;
  }

  /** Makes the best base for a lot up to {@code x} the current one; false if there is none yet. */
  public boolean moveTo(long x) {
    while (front + SIZE < end && lines[front + SIZE + BEST_FROM] <= x) {
      front += SIZE;
    }
    return front < end;
  }

  public long level() {
    return lines[front + LEVEL];
  }

  public long valueAt(long x) {
    return lines[front + INTERCEPT] - lines[front + WEIGHT] * x;
  }
}
