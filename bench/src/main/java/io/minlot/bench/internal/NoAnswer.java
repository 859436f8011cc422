package io.minlot.bench.internal;

/** Ends a fork whose solver gave up or declined: the time that took is not the time of a solve. */
public final class NoAnswer extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final boolean timedOut;

  NoAnswer(String reason, boolean timedOut) {
    super(reason);
    this.timedOut = timedOut;
  }
}
