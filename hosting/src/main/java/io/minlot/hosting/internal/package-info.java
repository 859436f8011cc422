/** Running other people's code: child processes, plug-ins, checkouts and their builds. */
@NullMarked
package io.minlot.hosting.internal;

import org.jspecify.annotations.NullMarked;
