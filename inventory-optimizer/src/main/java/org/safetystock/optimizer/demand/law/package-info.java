/** The probability laws of demand over a span of periods. */
@NullMarked
package org.safetystock.optimizer.demand.law;

import org.jspecify.annotations.NullMarked;
