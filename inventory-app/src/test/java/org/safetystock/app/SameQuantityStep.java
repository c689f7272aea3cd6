package org.safetystock.app;

import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.order.Adjustment;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.CatalogueStep;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.step.Tally;

/**
 * A step that exists only in tests: the items that are "sold as a set" all order the largest of
 * their orders.
 */
public final class SameQuantityStep implements CatalogueStep<SameQuantityStep.Largest> {
  private static final long serialVersionUID = 1;

  /** Both the tally and what it settles. */
  public static final class Largest implements Tally<Largest>, Settlement {
    private static final long serialVersionUID = 1;
    private double units;

    @Override
    public Largest fresh() {
      return new Largest();
    }

    @Override
    public void add(Plan plan) {
      units = Math.max(units, isOfSet(plan.item()) ? plan.get(Figure.ORDER_NOW).orElse(0) : 0);
    }

    @Override
    public void merge(Largest other) {
      units = Math.max(units, other.units);
    }

    @Override
    public Plan apply(Plan plan) {
      return isOfSet(plan.item())
          ? plan.adjusted(new Adjustment(units, NoteCode.GIVEN_TEXT.with("as the set")))
          : plan;
    }

    @Override
    public boolean changesFigures() {
      return units > 0;
    }
  }

  private static boolean isOfSet(Item item) {
    return item.text(Term.DESCRIPTION).orElse("").equals("sold as a set");
  }

  @Override
  public boolean concerns(Item item) {
    return isOfSet(item);
  }

  @Override
  public Largest tally(Settlements earlier) {
    return new Largest();
  }

  @Override
  public Settlement settle(Largest tally, CataloguePass catalogue) {
    return tally;
  }

  @Override
  public boolean repeatsDaily() {
    return true;
  }
}
