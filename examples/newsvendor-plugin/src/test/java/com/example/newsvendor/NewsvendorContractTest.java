package com.example.newsvendor;

import java.util.List;
import java.util.Map;
import org.safetystock.api.InventoryModel;
import org.safetystock.testkit.ModelContract;

class NewsvendorContractTest extends ModelContract {
  @Override
  protected InventoryModel model() {
    return new NewsvendorModel();
  }

  @Override
  protected List<Map<String, Object>> terms() {
    return List.of(Map.of("price", 1.00, "unit_cost", 0.30, "salvage_value", 0.12));
  }
}
