/** Rules about a history's dates that every source of histories shares. */
@NullMarked
package org.safetystock.optimizer.dates;

import org.jspecify.annotations.NullMarked;
