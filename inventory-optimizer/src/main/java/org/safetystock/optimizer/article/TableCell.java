package org.safetystock.optimizer.article;

import java.util.ArrayList;
import java.util.List;
import org.safetystock.optimizer.table.Column;

/**
 * One cell of an {@link ArticleTable} as a flat row, for formats that hold all tables in one list.
 */
public record TableCell(ArticleTable grid, int row, int column) {

  /** Returns all cells of the grids, row by row. */
  public static List<TableCell> of(List<ArticleTable> grids) {
    List<TableCell> cells = new ArrayList<>();
    for (ArticleTable grid : grids) {
      for (int row = 0; row < grid.rows().values().size(); row++) {
        for (int column = 0; column < grid.columns().values().size(); column++) {
          cells.add(new TableCell(grid, row, column));
        }
      }
    }
    return cells;
  }

  /** Returns the table's id, each quantity that an axis can hold, and the cell's value. */
  public static List<Column<TableCell>> columns() {
    List<Column<TableCell>> columns = new ArrayList<>();
    columns.add(Column.ofText("table", cell -> cell.grid.id()));
    for (String axis : List.of("p0", "kappa", "gamma", "probability", "intervals")) {
      columns.add(Column.ofNumbers(axis, Column.Kind.NUMBER, cell -> cell.along(axis)));
    }
    columns.add(
        Column.ofNumbers(
            "value", Column.Kind.NUMBER, cell -> cell.grid.cell(cell.row, cell.column)));
    return columns;
  }

  private double along(String axis) {
    if (grid.rows().name().equals(axis)) {
      return grid.rows().values().get(row);
    }
    return grid.columns().name().equals(axis) ? grid.columns().values().get(column) : Double.NaN;
  }
}
