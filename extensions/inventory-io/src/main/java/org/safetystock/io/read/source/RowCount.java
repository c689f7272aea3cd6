package org.safetystock.io.read.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Counts rows of one kind and keeps the numbers of the first few, to report them in one line. */
public final class RowCount {
  private final String kind;
  private final List<String> first = new ArrayList<>();
  private long count;
  private double units;

  /** Rows that {@code kind} describes, as in "3 rows <i>without a date</i>". */
  public RowCount(String kind) {
    this.kind = kind;
  }

  public void add(long row) {
    add(row, 0);
  }

  /** Counts a row that holds so many units. */
  public void add(long row, double quantity) {
    if (count++ < 5) {
      first.add(Long.toString(row));
    }
    units += Double.isNaN(quantity) ? 0 : quantity;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** Tells of the rows, if there are any. */
  public void report(Consumer<String> listener) {
    if (count > 0) {
      listener.accept(
          "%s %s (row %s%s)"
              .formatted(
                  Findings.count(count, "row"),
                  kind,
                  Findings.some(first, count),
                  units == 0 ? "" : "; " + Findings.number(units) + " units"));
    }
  }
}
