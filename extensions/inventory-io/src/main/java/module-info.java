/** Spreadsheets to items and histories; results to CSV, XLSX, JSON and text. */
@SuppressWarnings("module")
module org.safetystock.io {
  requires transitive org.safetystock.optimizer;
  requires static org.jspecify;
  requires java.xml;
  requires com.fasterxml.aalto;
  requires com.google.common;
  requires com.fasterxml.jackson.core;
  requires com.github.albfernandez.juniversalchardet;
  requires de.siegmar.fastcsv;
  requires org.apache.commons.compress;
  requires org.apache.poi.poi;
  requires org.dhatim.fastexcel;
  requires org.jsoup;

  uses org.safetystock.io.write.OrderPrinter;

  exports org.safetystock.io.read;
  exports org.safetystock.io.write;
  exports org.safetystock.io.csv to
      org.safetystock.web;
  exports org.safetystock.io.read.source to
      org.safetystock.service,
      org.safetystock.web;
  exports org.safetystock.io.read.values to
      org.safetystock.web;
  exports org.safetystock.io.settings to
      org.safetystock.web;
}
