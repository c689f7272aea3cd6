package org.safetystock.optimizer.buy;

import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.CatalogueStep;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.supply.Offer;

/**
 * The most that the orders of the plan's day may be worth, those already placed on it included.
 *
 * @param placed what those are worth at least, of whatever items
 */
public record SpendLimit(double amount, double placed) implements CatalogueStep<Claims> {
  /** Refuses an amount that is negative or not finite. */
  public SpendLimit {
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw new InputException("the spend limit is " + amount + ": give an amount of 0 or more");
    }
  }

  @Override
  public boolean concerns(Item item) {
    return true;
  }

  @Override
  public Claims tally(Settlements earlier) {
    return new Claims(earlier.find(SupplierMinimums.class).orElse(SupplierMinimums.NONE));
  }

  @Override
  public Settlement settle(Claims claims, CataloguePass catalogue) {
    Claims last = counted(claims).closerTo(amount).map(catalogue::take).orElse(claims);
    return new Spending(amount, counted(last));
  }

  private Claims counted(Claims claims) {
    claims.placed = claims.placed.max(Offer.money(placed));
    return claims;
  }
}
