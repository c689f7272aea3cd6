package org.safetystock.io.write;

import org.safetystock.optimizer.table.RowSink;

/**
 * Writes rows to a stream that it never closes. Each step that {@link #prepare} returns is run
 * once. A stream that fails gives an {@link java.io.UncheckedIOException}.
 *
 * @param <R> the type of a row
 */
public interface TableWriter<R> extends RowSink<R> {
  /** Ends the table and flushes the stream. Call it once, after the last step. */
  void finish();
}
