/** {@code sweep}: visits the useful levels in rising order. */
@NullMarked
package io.minlot.solver.internal.sweep;

import org.jspecify.annotations.NullMarked;
