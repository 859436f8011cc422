/** Exact references that try everything. */
@NullMarked
package io.minlot.reference.internal.search;

import org.jspecify.annotations.NullMarked;
