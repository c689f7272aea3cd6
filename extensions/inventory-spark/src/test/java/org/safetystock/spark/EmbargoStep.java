package org.safetystock.spark;

import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.order.Adjustment;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.CatalogueStep;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.step.Tally;
import org.safetystock.optimizer.supply.Supplier;

/** A step that exists only in tests: nothing is ordered from the supplier Embargoed. */
public record EmbargoStep() implements CatalogueStep<EmbargoStep>, Tally<EmbargoStep>, Settlement {
  @Override
  public boolean concerns(Item item) {
    return Supplier.of(item).equals(Supplier.named("Embargoed"));
  }

  @Override
  public EmbargoStep tally(Settlements earlier) {
    return this;
  }

  @Override
  public EmbargoStep fresh() {
    return this;
  }

  @Override
  public void add(Plan plan) {}

  @Override
  public void merge(EmbargoStep other) {}

  @Override
  public Settlement settle(EmbargoStep tally, CataloguePass catalogue) {
    return this;
  }

  @Override
  public Plan apply(Plan plan) {
    return concerns(plan.item())
        ? plan.adjusted(new Adjustment(0, NoteCode.GIVEN_TEXT.with("embargo")))
        : plan;
  }

  @Override
  public boolean changesFigures() {
    // No later step of these tests counts on it, and the other tests count their passes.
    return false;
  }

  @Override
  public boolean repeatsDaily() {
    return true;
  }
}
