package io.minlot.bench.internal;

/** A benchmark could not be run to its end. The message says which and why. */
public final class BenchmarkFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BenchmarkFailure(String message) {
    super(message);
  }
}
