package org.safetystock.io.write;

import java.io.OutputStream;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.supply.Order;

/**
 * Prints a purchase order as PDF. {@link java.util.ServiceLoader} finds it, so a build may leave it
 * out.
 */
@Internal
public interface OrderPrinter {
  /** Writes the order, and leaves the stream open. */
  void print(Order order, OutputStream out);

  /** Returns the characters of an order that it cannot print. */
  String unprintable(Order order);
}
