/** What was ordered and planned before, held against the files of today. */
@NullMarked
package org.safetystock.optimizer.track;

import org.jspecify.annotations.NullMarked;
