package org.safetystock.book;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One connection, with days and unknown numbers in the book's forms. */
final class Sql implements AutoCloseable {
  /** Takes one row of a query. */
  interface RowTaker {
    void take(ResultSet row) throws SQLException;
  }

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  Sql(Connection connection) {
    this.connection = connection;
  }

  private PreparedStatement prepare(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(
          i + 1, values[i] instanceof LocalDate day ? (Object) day.toEpochDay() : values[i]);
    }
    return statement;
  }

  /** Returns the number of rows changed. */
  int update(String sql, @Nullable Object... values) throws SQLException {
    return prepare(sql, values).executeUpdate();
  }

  void script(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  void query(String sql, RowTaker taker, @Nullable Object... values) throws SQLException {
    try (ResultSet rows = prepare(sql, values).executeQuery()) {
      while (rows.next()) {
        taker.take(rows);
      }
    }
  }

  /** Returns the first cell; 0 if there is none. */
  long first(String sql, @Nullable Object... values) throws SQLException {
    try (ResultSet rows = prepare(sql, values).executeQuery()) {
      return rows.next() ? rows.getLong(1) : 0;
    }
  }

  static double number(ResultSet row, int column) throws SQLException {
    double number = row.getDouble(column);
    return number == 0 && row.wasNull() ? Double.NaN : number;
  }

  static LocalDate day(ResultSet row, int column) throws SQLException {
    return LocalDate.ofEpochDay(row.getLong(column));
  }

  static @Nullable LocalDate dayOrNull(ResultSet row, int column) throws SQLException {
    LocalDate day = day(row, column);
    return row.wasNull() ? null : day;
  }

  /** A transaction that is still open is rolled back. */
  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
