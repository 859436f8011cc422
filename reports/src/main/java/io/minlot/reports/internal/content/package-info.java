/** Results to sentences, tables and charts. */
@NullMarked
package io.minlot.reports.internal.content;

import org.jspecify.annotations.NullMarked;
