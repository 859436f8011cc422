/** Loads a solver with its own version of the solver module, apart from the one that is running. */
@NullMarked
package io.minlot.hosting.internal.isolation;

import org.jspecify.annotations.NullMarked;
