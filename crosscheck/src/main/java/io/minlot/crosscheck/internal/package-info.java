/** Campaigns, verdicts and shrinking. docs/cross-check.md explains the method. */
@NullMarked
package io.minlot.crosscheck.internal;

import org.jspecify.annotations.NullMarked;
