package io.minlot.cli.internal;

/** The exit codes, which scripts rely on. */
final class Exit {
  static final int OK = 0;

  /** A finding, a regression, a plan that breaks a rule, or an item with no plan. */
  static final int ANSWER_IS_NO = 1;

  static final int BAD_INPUT = 2;

  /** The command could not do its job, or checked nothing. */
  static final int NOT_DONE = 3;

  private Exit() {}
}
