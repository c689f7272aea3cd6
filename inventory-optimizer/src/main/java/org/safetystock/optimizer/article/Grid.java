package org.safetystock.optimizer.article;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** A table of one quantity against two others. Immutable. */
public final class Grid {
  /**
   * The rows or the columns of a grid.
   *
   * @param name the quantity's column name, such as {@code gamma}
   * @param values its values, in order
   */
  public record Axis(String name, List<Double> values) {
    /** Copies the values. */
    public Axis {
      values = List.copyOf(values);
    }
  }

  private final String id;
  private final String title;
  private final Axis rows;
  private final Axis columns;
  private final double[][] cells;

  Grid(String id, String title, Axis rows, Axis columns, DoubleBinaryOperator cell) {
    this.id = id;
    this.title = title;
    this.rows = rows;
    this.columns = columns;
    this.cells =
        rows.values.stream()
            .map(row -> columns.values.stream().mapToDouble(c -> cell.applyAsDouble(row, c)))
            .map(DoubleStream::toArray)
            .toArray(double[][]::new);
  }

  /** Returns the article's number of the table, or {@code intervals}. */
  public String id() {
    return id;
  }

  /** Returns what the cells hold, for people. */
  public String title() {
    return title;
  }

  /** Returns what changes from row to row. */
  public Axis rows() {
    return rows;
  }

  /** Returns what changes from column to column. */
  public Axis columns() {
    return columns;
  }

  /** Returns a cell; both indexes count from 0. */
  public double cell(int row, int column) {
    return cells[row][column];
  }
}
