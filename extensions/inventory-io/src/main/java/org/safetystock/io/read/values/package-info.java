/** The last stage of reading: dates, numbers and terms, each decided from its whole column. */
@NullMarked
package org.safetystock.io.read.values;

import org.jspecify.annotations.NullMarked;
