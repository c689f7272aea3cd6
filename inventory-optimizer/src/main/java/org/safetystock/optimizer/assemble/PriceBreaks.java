package org.safetystock.optimizer.assemble;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/** A supplier's discounts: from each quantity on, one price for all the units of an order. */
public record PriceBreaks(NavigableMap<Double, Double> prices) {
  /** One price, whatever the quantity. */
  static final PriceBreaks NONE = new PriceBreaks(new TreeMap<>());

  private static final int MOST = 20;

  /** A comma is a decimal one only where it could not separate thousands. */
  private static final Pattern BREAK =
      Pattern.compile("\\s*(\\d{1,12}(?:\\.\\d+)?)\\s*:\\s*(\\d{1,12}(?:\\.\\d+|,\\d{1,2})?)\\s*");

  /** Reads the term of an item that gives it. */
  public static PriceBreaks of(Item item) {
    String text = item.text(Term.PRICE_BREAKS).orElseThrow();
    NavigableMap<Double, Double> prices = new TreeMap<>();
    for (String part : Splitter.on(';').trimResults().omitEmptyStrings().split(text)) {
      Matcher pair = BREAK.matcher(part);
      if (!pair.matches() || (text.contains(",") && text.contains("."))) {
        throw item.refusal(
            Term.PRICE_BREAKS,
            "is not a list of quantities and prices: write it like 100:4.50;500:4.10");
      }
      double quantity = Double.parseDouble(pair.group(1));
      double price = Double.parseDouble(pair.group(2).replace(',', '.'));
      Map.Entry<Double, Double> last = prices.lastEntry();
      if (quantity == 0
          || price == 0
          || (last != null && (quantity <= last.getKey() || price > last.getValue()))) {
        throw item.refusal(
            Term.PRICE_BREAKS, "must have rising quantities and falling prices, all above 0");
      }
      prices.put(quantity, price);
    }
    if (prices.size() > MOST) {
      throw item.refusal(Term.PRICE_BREAKS, "has over " + MOST + " breaks: keep the main ones");
    }
    return new PriceBreaks(prices);
  }

  /** Refuses breaks that have no price below them, or a lower one. */
  PriceBreaks below(double unitCost, Item item) {
    if (Double.isNaN(unitCost)) {
      throw item.refusal(Term.PRICE_BREAKS, "needs unit_cost, the price below the first break");
    }
    if (!prices.isEmpty() && prices.firstEntry().getValue() > unitCost) {
      throw item.refusal(
          Term.PRICE_BREAKS,
          "starts above unit_cost, which is the price below the first break: correct one of them");
    }
    return this;
  }

  /** Returns the breaks for one unit, of those that are quoted for this many. */
  PriceBreaks per(double units) {
    NavigableMap<Double, Double> each = new TreeMap<>(prices);
    each.replaceAll((quantity, price) -> price / units);
    return new PriceBreaks(each);
  }

  /** Returns the quantities from which a lower price holds, rising. */
  public List<Double> quantities() {
    return List.copyOf(prices.keySet());
  }

  /** Returns whether there is no discount. */
  public boolean isEmpty() {
    return prices.isEmpty();
  }

  /** Returns the price of each unit of an order; {@code unitCost} below the first break. */
  double price(double units, double unitCost) {
    Map.Entry<Double, Double> reached =
        units > 0 ? prices.floorEntry(units * (1 + ROUNDING)) : null;
    return reached == null ? unitCost : reached.getValue();
  }
}
