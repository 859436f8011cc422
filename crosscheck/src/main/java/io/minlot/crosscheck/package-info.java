/**
 * The cross-check, for use from your own tests. Start at {@link io.minlot.crosscheck.CrossCheck}.
 */
@NullMarked
package io.minlot.crosscheck;

import org.jspecify.annotations.NullMarked;
