/** Gathers the rows of a history file by item. */
@NullMarked
package org.safetystock.io.read.history;

import org.jspecify.annotations.NullMarked;
