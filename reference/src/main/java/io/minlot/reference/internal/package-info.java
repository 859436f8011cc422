/**
 * Independent answers. They share no logic with the fast solvers, and use none of the paper's
 * lemmas.
 */
@NullMarked
package io.minlot.reference.internal;

import org.jspecify.annotations.NullMarked;
