package com.example.newsvendor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;

/** Snyder and Shen, Fundamentals of Supply Chain Theory, example 4.3. */
class TextbookTest {
  private final Planner planner = Planner.create();
  private final Item.Builder papers = Item.builder("papers").set("mean", 50).set("sd", 8);

  @Test
  void balancesLostMarginAgainstLeftovers() {
    Plan plan =
        planner.plan(
            papers.set("unit_cost", 0.30).set("price", 1.00).set("salvage_value", 0.12).build());
    assertEquals(56.60396, plan.get(Figure.ORDER_QUANTITY).orElseThrow(), 1e-4);
    assertEquals(1.997605, plan.get(Figure.CYCLE_COST).orElseThrow(), 1e-5);
  }

  @Test
  void needsNoPricesForATarget() {
    assertEquals(
        50 + 1.644854 * 8, planner.plan(papers.set("service_level", "95%").build()).level(), 1e-4);
  }

  @Test
  void refusesLeftoversThatPay() {
    Item item = papers.set("unit_cost", 0.30).set("price", 1.00).set("salvage_value", 0.40).build();
    assertThrows(InputException.class, () -> planner.plan(item));
  }
}
