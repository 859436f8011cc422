/** Items to plans and appraisals, and those to tables, CSV and JSON. */
@NullMarked
package io.minlot.planning.internal.plans;

import org.jspecify.annotations.NullMarked;
