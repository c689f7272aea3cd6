package org.safetystock.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.safetystock.api.InputException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/**
 * A book's file, and the short transactions on it. Nothing here opens it but SQLite, since closing
 * it by other means drops the process's locks.
 *
 * @param formats the scripts that lead from each format to the next
 */
record BookFile(Path path, List<String> formats) {
  /** The letters INVB. */
  private static final int APPLICATION_ID = 0x494E5642;

  private static final int PATIENCE_MILLIS = 60_000;

  /** The work of one transaction. */
  interface Work {
    void run(Sql sql) throws SQLException;
  }

  /** Reads one state of the book; nothing if there is no file. */
  void read(Work work) {
    if (Files.exists(path)) {
      transact("BEGIN", work);
    }
  }

  /** Takes the lock at once, since of two writers that start by reading, one would fail. */
  void write(Work work) {
    if (!Files.exists(path)) {
      create();
    }
    transact("BEGIN IMMEDIATE", work);
  }

  private void transact(String begin, Work work) {
    try (Sql sql = connect(path, /* create= */ false)) {
      requireFormat(sql);
      sql.script(begin);
      work.run(sql);
      sql.script("COMMIT");
    } catch (SQLException failure) {
      throw refusal(failure);
    }
  }

  private static Sql connect(Path file, boolean create) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    if (!create) {
      config.resetOpenMode(SQLiteOpenMode.CREATE);
    }
    config.setBusyTimeout(PATIENCE_MILLIS);
    config.enforceForeignKeys(true);
    config.enableFullSync(true);
    config.setGetGeneratedKeys(false);
    // With the default journal, unlike a write-ahead log, the file alone is the whole book.
    config.setPragma(SQLiteConfig.Pragma.SYNCHRONOUS, "EXTRA");
    return new Sql(config.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri()));
  }

  private void requireFormat(Sql sql) throws SQLException {
    if (sql.first("PRAGMA application_id") != APPLICATION_ID) {
      throw new InputException(
          path
              + " is not an order book, and was left as it is: name another file, or restore it from a copy");
    }
    if (path.toFile().length() % sql.first("PRAGMA page_size") != 0) {
      throw new SQLException("its end is missing", "", SQLiteErrorCode.SQLITE_CORRUPT.code);
    }
    long format = sql.first("PRAGMA user_version");
    if (format > formats.size()) {
      throw new InputException(
          "%s is a book of format %s, and this version knows only up to %s: use a later version"
              .formatted(path, format, formats.size()));
    }
    if (format < formats.size()) {
      sql.update(
          "VACUUM INTO ?",
          path + ".format-" + format + "-" + System.currentTimeMillis() + ".backup");
      migrate(sql);
    }
  }

  /** The format is read again under the lock, since another process may have been first. */
  private void migrate(Sql sql) throws SQLException {
    sql.script("BEGIN IMMEDIATE");
    for (String name : formats.subList((int) sql.first("PRAGMA user_version"), formats.size())) {
      try (InputStream script =
          Objects.requireNonNull(BookFile.class.getResourceAsStream(name), name)) {
        sql.script(new String(script.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
    sql.script(
        "PRAGMA application_id = %s; PRAGMA user_version = %s; COMMIT"
            .formatted(APPLICATION_ID, formats.size()));
  }

  /** A new book appears whole, so an empty file is a damaged one and never taken for a new. */
  private void create() {
    Path draft = path.resolveSibling(".inventory-" + UUID.randomUUID() + ".tmp");
    try {
      try (Sql sql = connect(draft, /* create= */ true)) {
        migrate(sql);
      }
      try {
        // Unlike a move, a link never replaces the book that another process has just made.
        Files.createLink(path, draft);
      } catch (IOException | UnsupportedOperationException noLinks) {
        Files.move(draft, path);
      }
    } catch (FileAlreadyExistsException madeByAnother) {
      // Its revision tells whether this run may still write.
    } catch (SQLException failure) {
      throw refusal(failure);
    } catch (IOException failure) {
      throw new InputException(
          "Cannot make " + path + ": choose a folder that you may write to", failure);
    } finally {
      draft.toFile().delete();
    }
  }

  private InputException refusal(SQLException failure) {
    String problem =
        switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xFF)) {
          case SQLITE_NOTADB -> "is not an order book: name another file";
          case SQLITE_CORRUPT ->
              "is damaged: restore it from a copy, or start a new book and take the open orders in with orders import";
          case SQLITE_FULL, SQLITE_IOERR ->
              "cannot be written or read to its end: free some space on its disk";
          case SQLITE_BUSY, SQLITE_LOCKED ->
              "is held by another program: close that, and try again";
          case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM ->
              "cannot be opened for this: name a file in a folder that exists, and that you may write to";
          default ->
              "cannot be used ("
                  + failure.getMessage()
                  + "): check it, and that the temporary folder can be written to";
        };
    return new InputException(path + " " + problem + ". Nothing in it was changed", failure);
  }
}
