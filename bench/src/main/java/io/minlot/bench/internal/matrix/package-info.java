/** Chooses the combinations to time. docs/benchmarks.md has the method. */
@NullMarked
package io.minlot.bench.internal.matrix;

import org.jspecify.annotations.NullMarked;
