/** What a user types into a field, read as the cells of a file are. */
@NullMarked
package org.safetystock.web.typed;

import org.jspecify.annotations.NullMarked;
