package org.safetystock.spark;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.assemble.SupplierRecords;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.supply.Route;

/** What the first building of all items finds out. Its size does not grow with the catalogue. */
final class FirstPass implements Serializable {
  private static final long serialVersionUID = 1;

  final SupplierRecords suppliers = new SupplierRecords(List.of());
  final SideWarnings remarks = new SideWarnings(/* sawItems= */ false);
  final HashSet<Route> groups = new HashSet<>();
  boolean isConcerned;

  /** Whether the method of some item learns from the catalogue. */
  boolean needsFit;

  private @Nullable String mistake;

  /**
   * Makes the pass.
   *
   * @throws InputException for a mistake in a side table, so that no later pass meets one
   */
  static FirstPass of(
      JavaRDD<FamilyBatch> batches, Assembly assembly, Planners planners, CatalogueSteps steps) {
    FirstPass firstPass =
        Serialized.fold(
            batches,
            new FirstPass(),
            (sum, batch) -> sum.visit(batch, assembly, planners.get(), steps),
            FirstPass::merge);
    if (firstPass.mistake != null) {
      throw new InputException(firstPass.mistake);
    }
    return firstPass;
  }

  private void visit(FamilyBatch batch, Assembly assembly, Planner planner, CatalogueSteps steps) {
    try {
      for (Item item : assembly.items(batch, this)) {
        isConcerned = isConcerned || steps.concern(item);
        steps.groupOf(item).ifPresent(groups::add);
        needsFit = needsFit || planner.pipeline().forecaster().awaitsCatalogue(item);
      }
    } catch (InputException found) {
      keep(found.getMessage());
    }
  }

  private void keep(@Nullable String found) {
    if (found != null && (mistake == null || found.compareTo(mistake) < 0)) {
      mistake = found;
    }
  }

  private void merge(FirstPass other) {
    needsFit |= other.needsFit;
    groups.addAll(other.groups);
    suppliers.merge(other.suppliers);
    remarks.merge(other.remarks);
    isConcerned |= other.isConcerned;
    keep(other.mistake);
  }
}
