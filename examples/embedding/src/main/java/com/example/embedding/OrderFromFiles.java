package com.example.embedding;

import java.nio.file.Path;
import org.safetystock.optimizer.supply.OrderLine;
import org.safetystock.service.PlanRequest;
import org.safetystock.service.PlanningService;
import org.safetystock.service.StoredPlan;

/** Goes from two exports to today's orders. */
public final class OrderFromFiles {
  private OrderFromFiles() {}

  /** Takes a sales history, an item list, and a folder for the purchase orders. */
  public static void main(String[] args) {
    PlanRequest request =
        new PlanRequest()
            .history(Path.of(args[0]))
            .items(Path.of(args[1]))
            .term("holding_rate", "25%");
    StoredPlan plan = PlanningService.create().plan(request);
    plan.warnings().forEach(warning -> System.err.println(warning.text()));
    for (OrderLine line : plan.lines()) {
      System.out.println(line.supplier() + ": " + line.quantity() + " of " + line.key());
    }
    plan.writeOrders(Path.of(args[2]));
  }
}
