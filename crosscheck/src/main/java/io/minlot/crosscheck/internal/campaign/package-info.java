/** Deals out instances in blocks, and sums what they show. docs/cross-check.md has the method. */
@NullMarked
package io.minlot.crosscheck.internal.campaign;

import org.jspecify.annotations.NullMarked;
