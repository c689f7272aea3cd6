/** The order book in an SQLite file. */
@NullMarked
package org.safetystock.book;

import org.jspecify.annotations.NullMarked;
