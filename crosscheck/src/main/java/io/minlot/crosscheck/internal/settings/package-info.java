/** Options to a campaign, as plain data that can travel. */
@NullMarked
package io.minlot.crosscheck.internal.settings;

import org.jspecify.annotations.NullMarked;
