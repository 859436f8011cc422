/** The {@code minlot} command: options and wiring, a class a command. */
@NullMarked
package io.minlot.cli.internal;

import org.jspecify.annotations.NullMarked;
