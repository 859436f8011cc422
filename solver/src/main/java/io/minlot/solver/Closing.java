package io.minlot.solver;

/** What may be left in stock after the last period. */
public enum Closing {
  /** Nothing. An instance then has no plan if what must be made is under the minimum lot. */
  EXACT,
  /** Any amount, held at the last period's rate. Every instance then has a plan. */
  FREE
}
