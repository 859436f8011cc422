/** The entry point of the {@code minlot} command. */
@NullMarked
package io.minlot.cli.internal;

import org.jspecify.annotations.NullMarked;
