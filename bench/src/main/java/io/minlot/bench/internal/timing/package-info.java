/** Has JMH time each combination, and saves the result. */
@NullMarked
package io.minlot.bench.internal.timing;

import org.jspecify.annotations.NullMarked;
