/** Demand estimation, the solver, simulation and catalogue planning, for any inventory model. */
@SuppressWarnings({"module", "requires-transitive-automatic"})
module org.safetystock.optimizer {
  requires transitive com.google.guice;
  requires transitive org.safetystock.api;
  requires static org.jspecify;
  requires com.google.common;
  requires hipparchus.core;
  requires hipparchus.optim;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.numbers.rootfinder;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.rng.simple;
  requires org.apache.commons.statistics.distribution;
  requires org.slf4j;

  exports org.safetystock.optimizer;
  exports org.safetystock.optimizer.article to
      org.safetystock.report;
  exports org.safetystock.optimizer.assemble.attribution to
      org.safetystock.io;
  exports org.safetystock.optimizer.catalogue;
  exports org.safetystock.optimizer.assemble to
      org.safetystock.service,
      org.safetystock.io,
      org.safetystock.report;
  exports org.safetystock.optimizer.note to
      org.safetystock.service,
      org.safetystock.io,
      org.safetystock.report,
      org.safetystock.web;
  exports org.safetystock.optimizer.time to
      org.safetystock.io,
      org.safetystock.report;
  exports org.safetystock.optimizer.decide to
      org.safetystock.service,
      org.safetystock.report;
  exports org.safetystock.optimizer.forecast to
      org.safetystock.report;
  exports org.safetystock.optimizer.measure to
      org.safetystock.service,
      org.safetystock.report;
  exports org.safetystock.optimizer.order to
      org.safetystock.service,
      org.safetystock.report;
  exports org.safetystock.optimizer.present to
      org.safetystock.book,
      org.safetystock.pdf,
      org.safetystock.service,
      org.safetystock.io,
      org.safetystock.report,
      org.safetystock.web;
  exports org.safetystock.optimizer.project to
      org.safetystock.report;
  exports org.safetystock.optimizer.run to
      org.safetystock.service,
      org.safetystock.testkit,
      org.safetystock.report,
      org.safetystock.web;
  exports org.safetystock.optimizer.item;
  exports org.safetystock.optimizer.supply;
  exports org.safetystock.optimizer.track to
      org.safetystock.book,
      org.safetystock.io,
      org.safetystock.report,
      org.safetystock.service,
      org.safetystock.web;
  exports org.safetystock.optimizer.schedule to
      org.safetystock.service;
  exports org.safetystock.optimizer.step to
      org.safetystock.service;
  exports org.safetystock.optimizer.simulation;
  exports org.safetystock.optimizer.table;

  opens org.safetystock.optimizer to
      com.google.guice;
  opens org.safetystock.optimizer.forecast to
      com.google.guice;
  opens org.safetystock.optimizer.pipeline to
      com.google.guice;

  uses org.safetystock.api.DemandMethod;
  uses org.safetystock.api.InventoryModel;
  uses org.safetystock.optimizer.step.CatalogueStep;
}
