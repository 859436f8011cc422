/** Richter and Okhrin's recursion: corrected, as printed, and laid out for reading. */
@NullMarked
package io.minlot.solver.internal.paper;

import org.jspecify.annotations.NullMarked;
