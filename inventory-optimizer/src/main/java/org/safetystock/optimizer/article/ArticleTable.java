package org.safetystock.optimizer.article;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/**
 * A table of one quantity against two others.
 *
 * @param id the article's number of the table, or {@code intervals}
 * @param title what the cells hold, for people
 * @param cells row by row
 */
public record ArticleTable(
    String id, String title, Axis rows, Axis columns, List<List<Double>> cells) {
  /**
   * The rows or the columns of a grid.
   *
   * @param name the quantity's column name, such as {@code gamma}
   * @param values its values, in order
   */
  public record Axis(String name, List<Double> values) {}

  static ArticleTable of(
      String id, String title, Axis rows, Axis columns, DoubleBinaryOperator cell) {
    List<List<Double>> cells =
        rows.values.stream()
            .map(row -> columns.values.stream().map(c -> cell.applyAsDouble(row, c)).toList())
            .toList();
    return new ArticleTable(id, title, rows, columns, cells);
  }

  /** Returns a cell; both indexes count from 0. */
  public double cell(int row, int column) {
    return cells.get(row).get(column);
  }

  /** Returns the table as lines of plain text, with the article's four decimals. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(id.equals("intervals") ? "" : "Table " + id + ". ");
    boolean single = columns.values.size() == 1;
    text.append(title)
        .append(String.format("\n%-18s", rows.name + (single ? "" : " \\ " + columns.name)));
    columns.values.forEach(value -> text.append(String.format("%8s", single ? "" : plain(value))));
    for (int row = 0; row < cells.size(); row++) {
      text.append(String.format("\n%-18s", plain(rows.values.get(row))));
      for (double cell : cells.get(row)) {
        text.append(String.format(Locale.ROOT, " %7.4f", cell));
      }
    }
    return text.toString();
  }

  private static String plain(double value) {
    return Rounded.of(value, Column.Kind.NUMBER);
  }
}
