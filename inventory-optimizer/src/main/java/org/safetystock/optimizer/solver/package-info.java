/** One-dimensional searches, and their tolerances. They know nothing of items or models. */
@NullMarked
package org.safetystock.optimizer.solver;

import org.jspecify.annotations.NullMarked;
