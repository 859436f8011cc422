/** Figures, tables and users' text, as people and spreadsheets read them. */
@NullMarked
package io.minlot.protocol.internal.text;

import org.jspecify.annotations.NullMarked;
