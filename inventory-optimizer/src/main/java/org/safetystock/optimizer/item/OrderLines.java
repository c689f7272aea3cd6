package org.safetystock.optimizer.item;

import java.io.Serializable;

/** What the invoice lines of a history tell about customers' orders. Immutable. */
public final class OrderLines implements Serializable {
  private static final long serialVersionUID = 1;

  private final long count;
  private final double largestShare;

  private OrderLines(long count, double largestShare) {
    this.count = count;
    this.largestShare = largestShare;
  }

  /**
   * Returns the given statistics.
   *
   * @param count the lines with a quantity above zero
   * @param largestShare the largest line's share of the sum of those lines, from 0 to 1
   */
  public static OrderLines of(long count, double largestShare) {
    if (!(count >= 0 && largestShare >= 0 && largestShare <= 1)) {
      throw new IllegalArgumentException(count + " lines with a largest share of " + largestShare);
    }
    return new OrderLines(count, largestShare);
  }

  /** Returns the number of lines with a quantity above zero. */
  public long count() {
    return count;
  }

  /** Returns the largest line's share of all units sold, from 0 to 1. */
  public double largestShare() {
    return largestShare;
  }
}
