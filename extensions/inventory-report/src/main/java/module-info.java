/** Plans, backtests and the article's tables as one self-contained HTML page. */
module org.safetystock.report {
  requires transitive org.safetystock.optimizer;
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires com.samskivert.jmustache;

  exports org.safetystock.report;

  opens org.safetystock.report to
      com.samskivert.jmustache;
}
