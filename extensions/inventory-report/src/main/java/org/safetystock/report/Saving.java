package org.safetystock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.safetystock.optimizer.simulation.RuleComparison;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.simulation.SimpleRule;

/** What following the plan is worth in money, beside one simple rule. */
final class Saving {
  private double stockValue;
  private double holding;
  private double cost;
  private boolean pricesShortage = true;

  /** Counts an item on which the rule ran too. */
  void add(MethodRows item) {
    stockValue += known(item.score(Score.STOCK_VALUE));
    holding += known(item.score(Score.ANNUAL_COST_HOLDING));
    cost += known(item.score(Score.ANNUAL_COST));
    pricesShortage &= !Double.isNaN(item.score(Score.ANNUAL_COST_SHORTAGE));
  }

  private static double known(double figure) {
    return Double.isNaN(figure) ? 0 : figure;
  }

  /**
   * Returns the money of a year, and that in stock. Where a shortage has no price, only stock at
   * the same fill rate can be compared, since holding too little would look cheap.
   */
  List<Tile> tiles(RuleComparison against, DoubleFunction<String> money) {
    String rule = "against " + MethodRows.name(against.rule());
    if (against.rule() == SimpleRule.CURRENT) {
      rule += " of " + Words.items(against.items());
    }
    boolean byCost = pricesShortage && Double.isFinite(against.cost().value());
    RuleComparison.Ratio yearly = byCost ? against.cost() : against.stock();
    double saved = less(byCost ? cost : holding, yearly.value());
    double freed = less(stockValue, against.stock().value());
    List<Tile> tiles = new ArrayList<>();
    if (holding > 0 && Double.isFinite(saved)) {
      tiles.add(
          new Tile(
              saved < 0 ? "Costs more a year" : "Saved a year",
              money.apply(Math.abs(saved)),
              rule
                  + (byCost
                      ? ", in holding, shortage and ordering"
                      : ", in holding at the same fill rate")
                  + (yearly.low() < 1 && yearly.high() > 1 ? "; this may be chance" : "")));
    }
    if (stockValue > 0 && Double.isFinite(freed)) {
      tiles.add(
          new Tile(
              freed < 0 ? "More money in stock" : "Less money in stock",
              money.apply(Math.abs(freed)),
              against.stock().change() + ", " + rule + " at the same fill rate"));
    } else if (!against.stock().change().isEmpty()) {
      tiles.add(new Tile("Stock", against.stock().change(), rule + " at the same fill rate"));
    }
    return tiles;
  }

  /** Returns how much less the plan's figure is than the rule's, from their ratio. */
  private static double less(double plans, double ratio) {
    return plans / ratio - plans;
  }

  boolean pricesHolding() {
    return holding > 0;
  }
}
