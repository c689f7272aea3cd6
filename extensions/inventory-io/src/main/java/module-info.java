/** Spreadsheets to items and histories; results to CSV, XLSX, JSON and text. */
module org.safetystock.io {
  requires transitive org.safetystock.optimizer;
  requires static org.jspecify;
  requires com.github.albfernandez.juniversalchardet;
  requires de.siegmar.fastcsv;
  requires org.apache.commons.compress;
  requires org.apache.poi.poi;
  requires org.dhatim.fastexcel;
  requires org.dhatim.fastexcel.reader;

  exports org.safetystock.io.read;
  exports org.safetystock.io.write;
}
