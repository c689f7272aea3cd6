/** From an item's history, or its mean and sd, to the demand that a model is given. */
@NullMarked
package org.safetystock.optimizer.demand;

import org.jspecify.annotations.NullMarked;
