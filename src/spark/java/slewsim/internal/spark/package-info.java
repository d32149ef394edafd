/**
 * A study's runs on Apache Spark; start at {@link slewsim.internal.spark.SparkExecutor}. It is compiled only under
 * {@code -Pspark}.
 */
@NullMarked
package slewsim.internal.spark;

import org.jspecify.annotations.NullMarked;
