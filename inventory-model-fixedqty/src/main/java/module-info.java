/** The fixed-quantity model, as a plugin. */
module org.safetystock.model.fixedqty {
  requires static org.jspecify;
  requires org.safetystock.api;

  provides org.safetystock.api.InventoryModel with
      org.safetystock.model.fixedqty.FixedQuantityModel;
}
