package io.minlot.crosscheck.internal.verdict;

import io.minlot.results.internal.verification.Tally;

/** What became of one instance offered to one solver. {@link Tally} defines the terms. */
public enum Status {
  AGREED(new Tally(1, 0, 0, 0, 0, 0, 0)),
  PROVED(new Tally(1, 1, 0, 0, 0, 0, 0)),
  WRONG(new Tally(0, 0, 1, 0, 0, 0, 0)),
  UNCONFIRMED(new Tally(0, 0, 0, 1, 0, 0, 0)),
  UNSUPPORTED(new Tally(0, 0, 0, 0, 1, 0, 0)),
  UNDECIDED(new Tally(0, 0, 0, 0, 0, 1, 0)),
  SKIPPED(new Tally(0, 0, 0, 0, 0, 0, 1));

  @SuppressWarnings("ImmutableEnumChecker") // A record of longs.
  public final Tally once;

  Status(Tally once) {
    this.once = once;
  }
}
