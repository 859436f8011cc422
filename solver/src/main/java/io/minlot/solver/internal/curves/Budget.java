package io.minlot.solver.internal.curves;

/**
 * The work and memory that one solve may take, both counted in pieces, so that every machine gives
 * up alike.
 */
final class Budget {
  static final long WORK = 20_000_000;
  static final long WORK_A_PERIOD = 3000;

  /** 128 MB. */
  static final long MEMORY = 4_000_000;

  private long work;
  private long held;

  Budget(long work) {
    this.work = work;
  }

  /** Counts a curve that was worked out and is kept. */
  void keep(Curve curve) {
    work -= curve.size() + 1;
    held += curve.size();

    if (work < 0 || held > MEMORY) {
      throw new SpentException(work < 0 ? "work" : "memory");
    }
  }

  void release(Curve curve) {
    held -= curve.size();
  }

  void releaseAll() {
    held = 0;
  }

  /** The budget is spent. */
  static final class SpentException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SpentException(String resource) {
      super("its budget of " + resource + " is spent", null, false, false);
    }
  }
}
