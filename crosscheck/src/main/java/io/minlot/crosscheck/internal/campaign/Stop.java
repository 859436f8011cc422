package io.minlot.crosscheck.internal.campaign;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** When a campaign ends early: at its time, or because someone interrupts it. */
public final class Stop {
  private static final long SIGNAL_LAG_MILLIS = 25;
  private static final Duration TIME_TO_SHRINK = Duration.ofSeconds(2);

  private final CountDownLatch interruption = new CountDownLatch(1);
  private final long start = System.nanoTime();
  private final long nanos;
  private volatile long interruptedAt;

  private Stop(long nanos) {
    this.nanos = nanos;
  }

  public static Stop atTheEnd() {
    return new Stop(Long.MAX_VALUE);
  }

  public static Stop after(Duration time) {
    return new Stop(time.toNanos());
  }

  /** Any thread may call this. The campaign still returns what it has. */
  public void interrupt() {
    interruptedAt = System.nanoTime();
    interruption.countDown();
  }

  /** How much of the time has passed, from 0 to 1. */
  public double elapsed() {
    return (double) (System.nanoTime() - start) / (double) nanos;
  }

  public Duration age() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  boolean isDue() {
    return isInterrupted() || elapsed() >= 1;
  }

  public boolean isInterrupted() {
    return interruption.getCount() == 0;
  }

  boolean isInterruptedSoon() {
    try {
      return interruption.await(SIGNAL_LAG_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException abandoned) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** After an interruption there is a moment left to shrink what was found. */
  boolean isPastShrinking() {
    return isInterrupted() && System.nanoTime() - interruptedAt > TIME_TO_SHRINK.toNanos();
  }
}
