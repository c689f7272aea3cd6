/** Plans and backtests catalogues on Apache Spark, with the optimizer and plugins unchanged. */
@NullMarked
package org.safetystock.spark;

import org.jspecify.annotations.NullMarked;
