/** Content to HTML, Markdown and JUnit XML. */
@NullMarked
package io.minlot.reports.internal.formats;

import org.jspecify.annotations.NullMarked;
