/** Suppliers, what they offer, and what is ordered from them. */
@NullMarked
package org.safetystock.optimizer.supply;

import org.jspecify.annotations.NullMarked;
