/** Plans an item with any installed model. Start at {@link org.safetystock.optimizer.Planner}. */
@NullMarked
package org.safetystock.optimizer;

import org.jspecify.annotations.NullMarked;
