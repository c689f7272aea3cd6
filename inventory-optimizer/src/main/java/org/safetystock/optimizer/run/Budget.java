package org.safetystock.optimizer.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.CatalogueStep;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.table.Rounded;

/**
 * Keeps the value of the average stock within an amount, by the least yearly charge on it that
 * does.
 */
public record Budget(double amount) implements CatalogueStep<StockValues> {
  /**
   * The charge that was found.
   *
   * @param price per unit of money and year; infinite if only the least levels come near the budget
   */
  public record ShadowPrice(double price, List<String> warnings) implements Settlement {
    @Override
    public Plan apply(Plan plan) {
      return price > 0 ? plan.atStockPrice(price) : plan;
    }

    @Override
    public boolean changesFigures() {
      return price > 0;
    }

    /** Returns the price, unless the budget cannot be met. */
    public OptionalDouble ifMet() {
      return Double.isFinite(price) ? OptionalDouble.of(price) : OptionalDouble.empty();
    }
  }

  private static final double[] FIRST_PRICES = {
    0, 1e-3, 0.01, 0.1, 1, 10, 100, 1e4, 1e8, Double.POSITIVE_INFINITY
  };

  private static final int PRICES_A_PASS = 7;
  private static final int MOST_PASSES = 8;

  /** The search stops once no more than this share of the budget is left unspent. */
  private static final double UNSPENT = 1e-4;

  /** Refuses an amount that is negative or not finite. */
  public Budget {
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new InputException("the budget is " + amount + ": give an amount of 0 or more");
    }
  }

  @Override
  public boolean concerns(Item item) {
    return true;
  }

  @Override
  public StockValues tally(Settlements earlier) {
    return new StockValues(FIRST_PRICES);
  }

  /**
   * Finds the price. Each pass tries several, since planning an item again at another price costs
   * far less than reading it and estimating its demand.
   *
   * @throws InputException if no item has a stock value
   */
  @Override
  public Settlement settle(StockValues first, CataloguePass catalogue) {
    double[] prices = FIRST_PRICES;
    StockValues values = first;
    List<String> warnings = warnings(amount, values);
    double tooLow = 0;
    double enough = Double.POSITIVE_INFINITY;
    double spent = values.total(prices.length - 1);
    for (int pass = 1; ; pass++) {
      for (int i = 0; i < prices.length && prices[i] < enough; i++) {
        if (values.total(i) <= amount) {
          enough = prices[i];
          spent = values.total(i);
        } else {
          tooLow = prices[i];
        }
      }
      boolean settled = enough == 0 || Double.isInfinite(enough) || spent >= amount * (1 - UNSPENT);
      if (settled || pass == MOST_PASSES) {
        return new ShadowPrice(enough, warnings);
      }
      prices = between(tooLow, enough);
      values = catalogue.take(new StockValues(prices));
    }
  }

  private static double[] between(double low, double high) {
    double[] prices = new double[PRICES_A_PASS];
    for (int i = 0; i < prices.length; i++) {
      double share = (i + 1.0) / (PRICES_A_PASS + 1);
      prices[i] = low == 0 ? high * share : low * Math.pow(high / low, share);
    }
    return prices;
  }

  private static List<String> warnings(double budget, StockValues values) {
    String cure = "give unit_cost, and order_quantity or order_cost if orders come in lots";
    if (values.valued() == 0 && values.unvalued() > 0) {
      throw new InputException(
          "a budget needs the value of the stock, and no item has one: " + cure);
    }
    List<String> warnings = new ArrayList<>();
    if (values.unvalued() > 0) {
      warnings.add(
          "Items left out of the budget because their stock has no value: "
              + Rounded.units((double) values.unvalued())
              + ". To count them, "
              + cure
              + ".");
    }
    double least = values.total(FIRST_PRICES.length - 1);
    String held =
        "A budget lowers no target and no fixed_level, and these set the stock of %s, worth %s."
            .formatted(
                new Count((double) values.held(), "item"), Rounded.money(values.heldValue()));
    if (least > budget) {
      String lowest =
          "Every other level is at its lowest, and what remains is lots and min_stock. ";
      warnings.add(
          "The budget of %s cannot be met: the stock is worth %s, which is %s too much. "
                  .formatted(
                      Rounded.money(budget), Rounded.money(least), Rounded.money(least - budget))
              + (values.held() == 0
                  ? "Every level is at its lowest, and what remains is lots and min_stock. Raise the budget or order smaller lots."
                  : held
                      + " "
                      + (values.held() < values.valued() ? lowest : "")
                      + "Raise the budget, lower the targets, or give shortage_cost in their place."));
    } else if (values.held() > 0 && values.total(0) > budget) {
      warnings.add(held + " The other items bear the whole cut.");
    }
    return List.copyOf(warnings);
  }
}
