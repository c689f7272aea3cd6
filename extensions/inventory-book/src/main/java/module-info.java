/** The order book in an SQLite file. It has no API but the service's. */
module org.safetystock.book {
  requires static org.jspecify;
  requires java.sql;
  requires org.safetystock.service;
  requires org.xerial.sqlitejdbc;

  provides org.safetystock.service.Book.Storage with
      org.safetystock.book.SqliteStorage;
}
