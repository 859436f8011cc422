/** Seeded generators of instances. */
@NullMarked
package io.minlot.instances.internal;

import org.jspecify.annotations.NullMarked;
