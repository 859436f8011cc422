package io.minlot.reference.internal;

/**
 * A solver inside OR-Tools, with the range in which its floating-point answers can be believed.
 *
 * @param id OR-Tools' name for it
 * @param largestQuantity the limit on the minimum lot, the opening stock and one period's demand
 * @param largestCost the limit on what a plain plan might cost
 * @param parameters in the back end's own syntax, one to a line
 */
record MipBackEnd(
    String name,
    String id,
    long largestQuantity,
    double largestCost,
    boolean wholeQuantities,
    String parameters) {
  static final MipBackEnd SCIP =
      new MipBackEnd("scip", "SCIP", 1_000_000, 1e9, false, "misc/catchctrlc = FALSE");
}
