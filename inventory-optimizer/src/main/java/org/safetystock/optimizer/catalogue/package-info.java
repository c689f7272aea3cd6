/** Plans many items at once, in bounded memory, with ABC classes and an optional budget. */
@NullMarked
package org.safetystock.optimizer.catalogue;

import org.jspecify.annotations.NullMarked;
