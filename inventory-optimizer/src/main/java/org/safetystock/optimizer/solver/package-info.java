/** One-dimensional searches over a trade-off. They know nothing of items or models. */
@NullMarked
package org.safetystock.optimizer.solver;

import org.jspecify.annotations.NullMarked;
