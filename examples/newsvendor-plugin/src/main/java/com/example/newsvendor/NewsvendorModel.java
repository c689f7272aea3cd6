package com.example.newsvendor;

import java.util.List;
import org.safetystock.api.Costs;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Parameter;
import org.safetystock.api.TradeOff;
import org.safetystock.api.TradeOffBuilder;

/** Perishables: one order covers one period, and what is left is sold off or thrown away. */
public final class NewsvendorModel implements InventoryModel {
  private static final Parameter PRICE =
      Parameter.number("price", "money", "Selling price of one unit.").above(0);
  private static final Parameter UNIT_COST =
      Parameter.number("unit_cost", "money", "Purchase cost of one unit.").atLeast(0);
  private static final Parameter SALVAGE_VALUE =
      Parameter.number("salvage_value", "money", "What an unsold unit brings.").withDefault(0);

  @Override
  public String id() {
    return "newsvendor";
  }

  @Override
  public String description() {
    return "Order once for each period, and scrap what is left at its end.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PRICE, UNIT_COST, SALVAGE_VALUE);
  }

  @Override
  public boolean countsShortageInUnits() {
    return true;
  }

  @Override
  public TradeOff tradeOff(ItemTerms item) {
    Demand demand = item.demand();
    TradeOffBuilder tradeOff =
        TradeOff.covering(1, demand::over)
            .cycleLength(1)
            .fillRate(Distribution.certain(0), demand.over(1));
    if (item.has(PRICE) || !item.hasTarget()) {
      tradeOff.costs(costs(item.value(PRICE), item.value(UNIT_COST), item.value(SALVAGE_VALUE)));
    }
    return tradeOff.build(FreshStock::new);
  }

  /** A unit left over loses its cost less its salvage value; a unit short loses its margin. */
  private static Costs costs(double price, double unitCost, double salvageValue) {
    if (price < unitCost || salvageValue >= unitCost) {
      throw new InputException("price must be at least unit_cost, and salvage_value below it");
    }
    return Costs.of(unitCost - salvageValue, price - unitCost);
  }
}
