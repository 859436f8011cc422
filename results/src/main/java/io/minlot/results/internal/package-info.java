/** The records that runs produce, and their JSON files. docs/formats.md describes the files. */
@NullMarked
package io.minlot.results.internal;

import org.jspecify.annotations.NullMarked;
