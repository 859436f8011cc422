/** Inside a fork, has two builds take short turns on the same instances. */
@NullMarked
package io.minlot.bench.internal.turns;

import org.jspecify.annotations.NullMarked;
