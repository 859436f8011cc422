/** Judges times against a baseline. */
@NullMarked
package io.minlot.bench.internal.statistics;

import org.jspecify.annotations.NullMarked;
