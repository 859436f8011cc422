/** Readers of users' files. docs/files.md has the rules. */
@NullMarked
package io.minlot.instances.internal.files;

import org.jspecify.annotations.NullMarked;
