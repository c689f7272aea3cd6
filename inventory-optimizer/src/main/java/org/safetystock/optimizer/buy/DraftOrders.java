package org.safetystock.optimizer.buy;

import java.util.HashMap;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.CatalogueStep;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.step.Tally;
import org.safetystock.optimizer.supply.Route;

/** Today's purchase orders, gathered item by item. It grows with the orders, not with the items. */
public final class DraftOrders implements Tally<DraftOrders> {
  private static final long serialVersionUID = 1;

  private final HashMap<Route, DraftOrder> drafts = new HashMap<>();

  /** Tops each order up to its supplier's minimum value, or lets it wait. */
  public record Step() implements CatalogueStep<DraftOrders> {
    @Override
    public boolean concerns(Item item) {
      return item.has(Term.MIN_ORDER_VALUE);
    }

    @Override
    public DraftOrders tally(Settlements earlier) {
      return new DraftOrders();
    }

    @Override
    public Settlement settle(DraftOrders orders, CataloguePass catalogue) {
      return orders.settle();
    }

    @Override
    public boolean repeatsDaily() {
      return true;
    }
  }

  @Override
  public DraftOrders fresh() {
    return new DraftOrders();
  }

  @Override
  public void add(Plan own) {
    ItemPlan plan = own.result();
    if (DraftLine.isDue(plan) || plan.item().terms().has(Term.MIN_ORDER_VALUE)) {
      DraftLine line = new DraftLine(plan);
      draft(line.purchaseOrder()).add(line);
    }
  }

  @Override
  public void merge(DraftOrders other) {
    other.drafts.forEach((key, part) -> draft(key).merge(part));
  }

  private DraftOrder draft(Route key) {
    return drafts.computeIfAbsent(key, any -> new DraftOrder());
  }

  private SupplierMinimums settle() {
    HashMap<Route, MinimumOutcome> settlements = new HashMap<>();
    drafts.forEach(
        (key, draft) -> {
          if (draft.needsMinimum()) {
            settlements.put(key, draft.settle());
          }
        });
    return new SupplierMinimums(settlements);
  }
}
