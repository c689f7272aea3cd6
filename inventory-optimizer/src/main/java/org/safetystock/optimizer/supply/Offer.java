package org.safetystock.optimizer.supply;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.NavigableMap;
import org.safetystock.api.Packing;
import org.safetystock.optimizer.note.Internal;

/**
 * The quantities of an item that its supplier accepts, and their prices.
 *
 * @param prices for all units of an order, by the quantity from which each holds; NaN if not known
 */
@Internal
public record Offer(
    double minOrder, double packSize, boolean wholeUnits, NavigableMap<Double, Double> prices)
    implements Serializable {
  /** Sums of money have this many decimals, which makes them exact and so the same in any order. */
  private static final int DECIMALS = 6;

  private static final double ROUNDING = 1e-9;

  /** Returns a finite amount in the form in which it is summed. */
  public static BigDecimal money(double amount) {
    return BigDecimal.valueOf(amount).setScale(DECIMALS, RoundingMode.HALF_EVEN);
  }

  /** Returns the price of each unit in an order of this many. */
  public double price(double units) {
    return prices.floorEntry(units * (1 + ROUNDING)).getValue();
  }

  /** Returns the value of an order, for an item that has a price. */
  public BigDecimal value(double units) {
    return money(units * price(units));
  }

  /** Returns the least accepted order of at least these units. */
  public double roundUp(double units) {
    return packing().roundUp(units);
  }

  /** Returns the greatest accepted order of at most these units; zero if there is none. */
  public double roundDown(double units) {
    return packing().roundDown(units);
  }

  private Packing packing() {
    return Packing.of(minOrder, packSize, wholeUnits);
  }
}
