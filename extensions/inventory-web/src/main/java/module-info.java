/** A page on the user's own machine, over the planning service. It has no stable API. */
module org.safetystock.web {
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires org.eclipse.jetty.server;
  requires org.safetystock.io;
  requires org.safetystock.report;
  requires org.safetystock.service;
  requires org.slf4j;
}
