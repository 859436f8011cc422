/**
 * Piecewise linear cost curves, which solve every term and prove the answer. docs/algorithms.md has
 * the argument.
 */
@NullMarked
package io.minlot.solver.internal.curves;

import org.jspecify.annotations.NullMarked;
