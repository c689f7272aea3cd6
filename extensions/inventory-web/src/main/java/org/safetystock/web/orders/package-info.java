/** The folder's order book on the page: what it shows, what changes it, and its documents. */
@NullMarked
package org.safetystock.web.orders;

import org.jspecify.annotations.NullMarked;
