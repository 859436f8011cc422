/** Measures heuristics against proved optima, and searches for their worst cases. */
@NullMarked
package io.minlot.crosscheck.internal.gaps;

import org.jspecify.annotations.NullMarked;
