/** Spreadsheets to items and histories; results to CSV, XLSX, JSON and text. */
module org.safetystock.io {
  requires transitive org.safetystock.optimizer;
  requires static org.jspecify;
  requires org.apache.commons.compress;
  requires org.dhatim.fastexcel;

  exports org.safetystock.io.write;
}
