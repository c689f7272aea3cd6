/** The third stage of reading: where the header is and what each column means. */
@NullMarked
package org.safetystock.io.read.layout;

import org.jspecify.annotations.NullMarked;
