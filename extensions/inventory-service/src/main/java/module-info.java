/** From files to a plan, its orders and its documents, for every front end. */
@SuppressWarnings("module")
module org.safetystock.service {
  requires transitive org.safetystock.io;
  requires static org.jspecify;
  requires com.google.common;
  requires org.safetystock.report;

  exports org.safetystock.service;

  uses org.safetystock.service.Book.Storage;
}
