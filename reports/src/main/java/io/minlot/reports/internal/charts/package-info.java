/** What a chart shows. */
@NullMarked
package io.minlot.reports.internal.charts;

import org.jspecify.annotations.NullMarked;
