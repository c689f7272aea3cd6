package org.safetystock.optimizer.input;

import org.safetystock.optimizer.item.Item;

/** Words an item's failure for its {@code error} column. */
public final class Reason {
  private Reason() {}

  /** Returns the failure's message, after the item's row unless it names its place already. */
  public static String of(Item item, RuntimeException failure) {
    String reason = String.valueOf(failure.getMessage());
    String row = item.origin().row();
    return reason.contains(row) || item.error().isPresent() ? reason : row + ": " + reason;
  }
}
