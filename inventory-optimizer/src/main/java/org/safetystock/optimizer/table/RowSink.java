package org.safetystock.optimizer.table;

import java.util.List;
import java.util.function.Consumer;

/**
 * Takes rows in batches. Slow work, such as spelling numbers, can be done for several batches at
 * once, while the rows still arrive in order.
 *
 * @param <R> the type of a row
 */
@FunctionalInterface
public interface RowSink<R> {
  /**
   * Prepares a batch, perhaps on many threads at once and out of order.
   *
   * @return the step that delivers the batch; these steps run on one thread, in the rows' order
   */
  Runnable prepare(List<R> rows);

  /** Returns a sink that hands each row to {@code consumer}, in order and on one thread. */
  static <R> RowSink<R> of(Consumer<R> consumer) {
    return rows -> () -> rows.forEach(consumer);
  }

  /** Returns a sink that feeds this one and then {@code other}. */
  default RowSink<R> and(RowSink<R> other) {
    return rows -> {
      Runnable first = prepare(rows);
      Runnable second = other.prepare(rows);
      return () -> {
        first.run();
        second.run();
      };
    };
  }
}
