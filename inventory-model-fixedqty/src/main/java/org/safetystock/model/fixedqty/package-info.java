/** The fixed-quantity model: order a lot when the stock position falls to a reorder point. */
@NullMarked
package org.safetystock.model.fixedqty;

import org.jspecify.annotations.NullMarked;
