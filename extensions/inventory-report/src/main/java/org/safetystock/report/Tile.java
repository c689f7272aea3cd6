package org.safetystock.report;

import java.util.List;
import java.util.Map;

/**
 * One headline figure.
 *
 * @param filter the label of the table's filter that lists the items behind it, or empty
 */
record Tile(String label, String value, String detail, String filter) {
  Tile(String label, String value, String detail) {
    this(label, value, detail, "");
  }

  /** Returns the values of the template {@code tiles}. */
  static List<Map<String, String>> views(List<Tile> tiles) {
    return tiles.stream()
        .map(
            t -> Map.of("label", t.label, "value", t.value, "detail", t.detail, "filter", t.filter))
        .toList();
  }
}
