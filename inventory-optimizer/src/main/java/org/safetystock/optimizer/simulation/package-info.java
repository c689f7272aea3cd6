/**
 * Puts plans to the test: {@link org.safetystock.optimizer.simulation.Simulator} on drawn demand,
 * and {@link org.safetystock.optimizer.simulation.Backtester} on an item's own history.
 */
@NullMarked
package org.safetystock.optimizer.simulation;

import org.jspecify.annotations.NullMarked;
