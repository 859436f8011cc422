/**
 * Lot sizing with a minimum lot: meet each period's demand with lots that are zero or at least a
 * minimum, at the least cost.
 *
 * <p>Start at {@link io.minlot.solver.MinLot}. Periods are counted from 0, and all arithmetic is
 * exact.
 */
@NullMarked
package io.minlot.solver;

import org.jspecify.annotations.NullMarked;
