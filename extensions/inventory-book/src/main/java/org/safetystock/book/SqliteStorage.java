package org.safetystock.book;

import java.nio.file.Path;
import java.util.List;
import org.safetystock.service.Book;

/** Keeps each book in one SQLite file. */
public final class SqliteStorage implements Book.Storage {
  /** Creates the storage; {@link java.util.ServiceLoader} calls this. */
  public SqliteStorage() {}

  @Override
  public Book at(Path file) {
    return new SqliteBook(new BookFile(file, List.of("format-1.sql")));
  }
}
