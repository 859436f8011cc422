/**
 * Reading and writing result files, and what all of them record. docs/formats.md has the formats.
 */
@NullMarked
package io.minlot.results.internal.files;

import org.jspecify.annotations.NullMarked;
