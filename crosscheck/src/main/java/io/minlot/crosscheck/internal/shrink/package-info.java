/** Makes an instance smaller while it keeps its fault. */
@NullMarked
package io.minlot.crosscheck.internal.shrink;

import org.jspecify.annotations.NullMarked;
