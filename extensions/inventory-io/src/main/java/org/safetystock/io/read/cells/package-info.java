/** The second stage of reading: text files and workbooks as rows of cells. */
@NullMarked
package org.safetystock.io.read.cells;

import org.jspecify.annotations.NullMarked;
