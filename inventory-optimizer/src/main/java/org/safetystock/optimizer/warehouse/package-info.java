/** The stock of one item, period by period, under any policy. Simulation and backtests share it. */
@NullMarked
package org.safetystock.optimizer.warehouse;

import org.jspecify.annotations.NullMarked;
