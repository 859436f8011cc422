package io.minlot.crosscheck.internal;

import io.minlot.results.internal.Finding;
import java.time.Duration;

/**
 * An outside solver gave no answer that can be judged. The parts are those of a {@link Finding}.
 */
public final class CandidateFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Finding.Kind kind;
  final String rule;
  final String errorOutput;

  /** Whether its process was ended, so that the next question has to wait for a new one. */
  final boolean fatal;

  CandidateFailure(Finding.Kind kind, String rule, String message) {
    this(kind, rule, message, "", false);
  }

  CandidateFailure(
      Finding.Kind kind, String rule, String message, String errorOutput, boolean fatal) {
    super(message);
    this.kind = kind;
    this.rule = rule;
    this.errorOutput = errorOutput;
    this.fatal = fatal;
  }

  CandidateFailure ended(String standardError) {
    return new CandidateFailure(kind, rule, String.valueOf(getMessage()), standardError, true);
  }

  static CandidateFailure timeOut(Duration limit) {
    return new CandidateFailure(
        Finding.Kind.TIMEOUT, "time-limit", "it gave no answer in " + limit.toMillis() + " ms");
  }
}
