/** From dated quantities to periods, for files and Spark alike. Not stable. */
@NullMarked
package org.safetystock.optimizer.dates;

import org.jspecify.annotations.NullMarked;
