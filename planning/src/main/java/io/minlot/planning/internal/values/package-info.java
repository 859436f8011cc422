/** What a cell's text means: a number, a date or a known word. */
@NullMarked
package io.minlot.planning.internal.values;

import org.jspecify.annotations.NullMarked;
