package org.safetystock.spark;

import static org.apache.spark.sql.functions.lit;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A row of any input, in the one shape that all are shuffled in. */
record Entry(Row row) {
  /** The day of a row of the item list, which so comes before its item's history. */
  static final int LISTED = Integer.MIN_VALUE;

  /** The day of a history's row whose date cannot be read. */
  static final int UNDATED = LISTED + 1;

  /** The day of a history's line that does not fit the header. */
  static final int MALFORMED = UNDATED + 1;

  /** The day of a side table's row. Its quantity is its kind, and its terms are its cells. */
  static final int SIDE = MALFORMED + 1;

  /**
   * Returns a table's entries; {@code place} is the location by which the inputs are matched, and
   * {@code location} that of a listed item.
   */
  static Dataset<Row> select(
      InputTable table,
      Column sku,
      Column place,
      Column location,
      Column day,
      Column quantity,
      Column stockOut,
      Column terms,
      Column mistake) {
    return table
        .rows()
        .select(
            sku.as("sku"),
            place.as("place"),
            day.as("day"),
            quantity.as("quantity"),
            stockOut.as("stock_out"),
            location.as("location"),
            terms.as("terms"),
            mistake.as("mistake"),
            lit(null).cast("string").as("family"));
  }

  /** Returns what the rows that must meet in one task have in common. */
  String family() {
    return row.isNullAt(8) ? sku() : row.getString(8);
  }

  String sku() {
    return row.getString(0);
  }

  String place() {
    return row.getString(1);
  }

  int day() {
    return row.getInt(2);
  }

  double quantity() {
    return row.getDouble(3);
  }

  boolean isStockOut() {
    return row.getBoolean(4);
  }

  /** Returns the location as the item list gives it. */
  String listedLocation() {
    return row.getString(5);
  }

  /** Returns a value for each term, or none at all if the table has no terms. */
  List<String> terms() {
    return row.isNullAt(6) ? List.of() : row.getList(6);
  }

  @Nullable String mistake() {
    return row.getString(7);
  }
}
