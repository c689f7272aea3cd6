/** Monte Carlo: demand whose distributions are made of seeded draws. */
@NullMarked
package org.safetystock.optimizer.demand.sampled;

import org.jspecify.annotations.NullMarked;
