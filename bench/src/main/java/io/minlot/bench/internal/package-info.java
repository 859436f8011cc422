/**
 * What runs inside a JMH fork. The benchmark's class name is in saved results, so it stays here.
 */
@NullMarked
package io.minlot.bench.internal;

import org.jspecify.annotations.NullMarked;
