package org.safetystock.report;

/**
 * One headline figure.
 *
 * @param filter the label of the table's filter that lists the items behind it, or empty
 */
record Tile(String label, String value, String detail, String filter) {
  Tile(String label, String value, String detail) {
    this(label, value, detail, "");
  }
}
