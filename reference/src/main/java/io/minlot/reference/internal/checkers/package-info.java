/** Judges of plans, which search for nothing. */
@NullMarked
package io.minlot.reference.internal.checkers;

import org.jspecify.annotations.NullMarked;
