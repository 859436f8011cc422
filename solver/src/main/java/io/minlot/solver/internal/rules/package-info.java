/** Rules of thumb, which do not claim the optimum. */
@NullMarked
package io.minlot.solver.internal.rules;

import org.jspecify.annotations.NullMarked;
