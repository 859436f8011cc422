/** The mixed-integer program, and the OR-Tools back ends that solve it. */
@NullMarked
package io.minlot.reference.internal.mip;

import org.jspecify.annotations.NullMarked;
