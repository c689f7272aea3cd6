package org.safetystock.optimizer.order;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.safetystock.api.Packing;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Term;

/**
 * The quantities of an item that its supplier accepts, and their prices.
 *
 * @param prices for all units of an order, by the quantity from which each holds; NaN if not known
 */
public record Offer(
    double minOrder, double packSize, boolean wholeUnits, NavigableMap<Double, Double> prices)
    implements Serializable {
  /** Sums of money have this many decimals, which makes them exact and so the same in any order. */
  private static final int DECIMALS = 6;

  private static final double ROUNDING = 1e-9;

  /** Returns the offer of a problem's item. */
  public static Offer of(Problem problem) {
    CheckedTerms terms = problem.item().terms();
    NavigableMap<Double, Double> prices = new TreeMap<>(Map.of(0.0, terms.get(Term.UNIT_COST)));
    terms.priceBreaks().quantities().forEach(units -> prices.put(units, terms.price(units)));
    return new Offer(
        terms.orElse(Term.MIN_ORDER, 0),
        terms.orElse(Term.PACK_SIZE, 0),
        problem.packing().wholeUnits(),
        prices);
  }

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
