/** Copies versions out of a git repository and builds them, without writing to it. */
@NullMarked
package io.minlot.hosting.internal.versions;

import org.jspecify.annotations.NullMarked;
