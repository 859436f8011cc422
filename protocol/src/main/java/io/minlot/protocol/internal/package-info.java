/** An instance outside Java: named items, their terms, decimals and units. */
@NullMarked
package io.minlot.protocol.internal;

import org.jspecify.annotations.NullMarked;
