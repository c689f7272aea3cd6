package org.safetystock.app;

import java.util.List;
import java.util.ServiceLoader;
import org.safetystock.api.InventoryModel;

/** Finds the installed models. */
final class Installed {
  private Installed() {}

  static List<InventoryModel> models() {
    return ServiceLoader.load(InventoryModel.class).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }
}
