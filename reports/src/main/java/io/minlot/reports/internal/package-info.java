/** Result files as HTML, Markdown and plain text. Nothing here runs a solver. */
@NullMarked
package io.minlot.reports.internal;

import org.jspecify.annotations.NullMarked;
