/** Results as rows and typed columns, so that every output format shows the same thing. */
@NullMarked
package org.safetystock.optimizer.table;

import org.jspecify.annotations.NullMarked;
