/**
 * The algorithms. Ask {@link io.minlot.solver.MinLot} for them by name; these classes may change.
 */
@NullMarked
package io.minlot.solver.internal;

import org.jspecify.annotations.NullMarked;
