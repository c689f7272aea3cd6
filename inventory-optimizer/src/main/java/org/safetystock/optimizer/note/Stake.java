package org.safetystock.optimizer.note;

import java.io.Serializable;
import java.util.Comparator;

/**
 * What an alert is about.
 *
 * @param money NaN if the item has no price
 */
public record Stake(double units, double money) implements Serializable {
  /** That of a note which is no alert. */
  public static final Stake NONE = new Stake(0, Double.NaN);

  /** By money; those without a price follow, by units. */
  public static final Comparator<Stake> MOST_FIRST =
      Comparator.<Stake>comparingDouble(stake -> Double.isNaN(stake.money) ? -1 : stake.money)
          .thenComparingDouble(Stake::units)
          .reversed();
}
