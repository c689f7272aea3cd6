package org.safetystock.testkit;

import org.safetystock.api.InventoryModel;

/** The model that {@link BrokenModelsTest} breaks passes while it is whole. */
class SoundModelTest extends ModelContract {
  @Override
  protected InventoryModel model() {
    return new BaseStockModel();
  }
}
