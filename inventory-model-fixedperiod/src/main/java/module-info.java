/** The fixed-period model, as a plugin. */
module org.safetystock.model.fixedperiod {
  requires static org.jspecify;
  requires org.safetystock.api;

  provides org.safetystock.api.InventoryModel with
      org.safetystock.model.fixedperiod.FixedPeriodModel;
}
