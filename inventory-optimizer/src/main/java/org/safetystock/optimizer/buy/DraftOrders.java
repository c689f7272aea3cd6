package org.safetystock.optimizer.buy;

import java.io.Serializable;
import java.util.HashMap;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.order.PurchaseOrderKey;

/** Today's purchase orders, gathered item by item. It grows with the orders, not with the items. */
public final class DraftOrders implements Serializable {
  private static final long serialVersionUID = 1;

  private final HashMap<PurchaseOrderKey, DraftOrder> drafts = new HashMap<>();

  /** Counts one item. */
  public void add(ItemPlan plan) {
    if (DraftLine.isDue(plan) || plan.item().terms().has(Term.MIN_ORDER_VALUE)) {
      DraftLine line = new DraftLine(plan);
      draft(line.purchaseOrder()).add(line);
    }
  }

  /** Counts what {@code other} has counted. */
  public void merge(DraftOrders other) {
    other.drafts.forEach((key, part) -> draft(key).merge(part));
  }

  private DraftOrder draft(PurchaseOrderKey key) {
    return drafts.computeIfAbsent(key, any -> new DraftOrder());
  }

  /** Decides on each order that has a minimum value. */
  public SupplierMinimums settle() {
    HashMap<PurchaseOrderKey, Settlement> settlements = new HashMap<>();
    drafts.forEach(
        (key, draft) -> {
          if (draft.needsMinimum()) {
            settlements.put(key, draft.settle());
          }
        });
    return new SupplierMinimums(settlements);
  }
}
