/** Reads a dropped file before it takes the place of anything. Start at {@link Drops}. */
@NullMarked
package org.safetystock.web.drop;

import org.jspecify.annotations.NullMarked;
