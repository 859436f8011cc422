package io.minlot.bench.internal.gate;

/** The current build crashed on a benchmark's instances, or answered one of them wrongly. */
public final class WrongAnswer extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongAnswer(String message) {
    super(message);
  }
}
