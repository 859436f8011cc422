/** Tables for a reader and for a spreadsheet. */
@NullMarked
package io.minlot.reports.internal.tables;

import org.jspecify.annotations.NullMarked;
