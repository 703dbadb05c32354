/**
 * Runs an ablation's trials on Apache Spark.
 *
 * <p>Spark and nmtsp need different versions of the same libraries, so no class loader sees both.
 * {@code SparkExecutor}, {@code DriverProcess}, {@code Bundle} and {@code WorkerPool} use nmtsp and
 * never Spark. {@code Driver}, {@code TrialTask} and {@code Submit} use Spark and never nmtsp. The
 * two sides exchange only strings.
 */
@NullMarked
package org.nmtsp.spark;

import org.jspecify.annotations.NullMarked;
