/** The level view of a plan, which {@code sweep} and {@code circle} share. */
@NullMarked
package io.minlot.solver.internal.levels;

import org.jspecify.annotations.NullMarked;
