/**
 * Reads sales histories and item lists as planners export them; start at {@link
 * org.safetystock.io.read.ItemFiles}.
 */
@NullMarked
package org.safetystock.io.read;

import org.jspecify.annotations.NullMarked;
