/** A class a command, which wires its options to the modules. */
@NullMarked
package io.minlot.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
