/** A command's surroundings: its streams, progress, interruption and exit code. */
@NullMarked
package io.minlot.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
