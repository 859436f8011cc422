/** JMH benchmarks of the solvers. docs/benchmarks.md explains the method. */
@NullMarked
package io.minlot.bench.internal;

import org.jspecify.annotations.NullMarked;
