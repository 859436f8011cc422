/** A campaign spread over Apache Spark. docs/clusters.md has the method. */
@NullMarked
package io.minlot.spark.internal;

import org.jspecify.annotations.NullMarked;
