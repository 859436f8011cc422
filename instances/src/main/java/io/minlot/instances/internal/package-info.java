/** Where instances come from: seeded generators, and readers of users' files. */
@NullMarked
package io.minlot.instances.internal;

import org.jspecify.annotations.NullMarked;
