/**
 * What a step across the catalogue is: it tallies all plans, settles on something, and applies that
 * to each.
 */
@NullMarked
package org.safetystock.optimizer.step;

import org.jspecify.annotations.NullMarked;
