package com.example.embedding;

import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/** Plans one item with the models on the class path. */
public final class PlanOneItem {
  private PlanOneItem() {}

  /** Prints the item's rule and what a cycle costs. */
  public static void main(String[] args) {
    Planner planner = Planner.create();
    Item bolts =
        Item.builder("BOLT-M8")
            .set(Term.MEAN, 100)
            .set(Term.SD, 30)
            .set(Term.LEAD_TIME, 64)
            .set(Term.CYCLE_HOLDING_COST, 225)
            .set(Term.SHORTAGE_COST, 450)
            .build();
    Plan plan = planner.plan(bolts);
    System.out.println("Reorder at " + plan.level());
    System.out.println("A cycle costs " + plan.get(Figure.CYCLE_COST).orElseThrow());
  }
}
