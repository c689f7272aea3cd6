/** Purchase orders as PDF. */
@NullMarked
package org.safetystock.pdf;

import org.jspecify.annotations.NullMarked;
