/** Works through many items on several threads, in bounded memory and in order. */
@NullMarked
package org.safetystock.optimizer.parallel;

import org.jspecify.annotations.NullMarked;
