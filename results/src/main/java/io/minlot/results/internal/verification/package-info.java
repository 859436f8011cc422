/** What a cross-check leaves. */
@NullMarked
package io.minlot.results.internal.verification;

import org.jspecify.annotations.NullMarked;
