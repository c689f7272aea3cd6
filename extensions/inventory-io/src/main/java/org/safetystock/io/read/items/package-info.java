/** Streams the rows of an item list as items. */
@NullMarked
package org.safetystock.io.read.items;

import org.jspecify.annotations.NullMarked;
