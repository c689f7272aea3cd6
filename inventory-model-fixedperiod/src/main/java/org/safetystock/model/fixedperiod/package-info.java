/** The fixed-period model: at each review, order up to a level. */
@NullMarked
package org.safetystock.model.fixedperiod;

import org.jspecify.annotations.NullMarked;
