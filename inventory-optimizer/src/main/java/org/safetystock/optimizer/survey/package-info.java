/**
 * What needs the whole catalogue: ABC classes and the budget's shadow price. Each is found from
 * small tallies that merge exactly, so any split of the items gives the same answer.
 */
@NullMarked
package org.safetystock.optimizer.survey;

import org.jspecify.annotations.NullMarked;
