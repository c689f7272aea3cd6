package org.safetystock.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.safetystock.optimizer.table.Column;

/** A small table whose rows each have a label. */
final class GridView {
  private GridView() {}

  /** Returns the values of the template {@code grid}, to which the caller may add. */
  static <R> Map<String, Object> of(
      String title, Column<R> label, List<Column<R>> columns, List<R> rows) {
    Map<String, Object> view = new HashMap<>();
    view.put("title", title);
    view.put("corner", label.name());
    view.put("headers", columns.stream().map(Column::name).toList());
    view.put(
        "rows",
        rows.stream()
            .map(row -> Map.of("label", label.text(row), "cells", Words.cells(columns, row)))
            .toList());
    return view;
  }
}
