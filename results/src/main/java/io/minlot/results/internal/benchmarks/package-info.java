/** What benchmarks and comparisons leave. */
@NullMarked
package io.minlot.results.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
