/** {@code circle}: keeps the chains of minimum lots on a circle of residues. */
@NullMarked
package io.minlot.solver.internal.circle;

import org.jspecify.annotations.NullMarked;
