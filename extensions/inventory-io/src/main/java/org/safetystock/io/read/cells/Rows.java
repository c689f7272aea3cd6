package org.safetystock.io.read.cells;

import org.jspecify.annotations.Nullable;

/** One pass over the rows of a table that are not blank. */
public interface Rows extends AutoCloseable {
  /** The next row, or null at the end. */
  @Nullable Row next();

  @Override
  void close();
}
