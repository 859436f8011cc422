/** Options that commands share. */
@NullMarked
package io.minlot.cli.internal.options;

import org.jspecify.annotations.NullMarked;
