package org.safetystock.io.read.items;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.layout.Header;
import org.safetystock.io.read.layout.ListLayout;
import org.safetystock.io.read.layout.Remarks;
import org.safetystock.io.read.values.Numeral;

/** Tells the headings between a list's rows, such as "Lamps", from items that have no values. */
final class Sections {
  private final int code;
  private final boolean[] mayHoldHeadings;

  /** Whether each group has a row such as "Lamps (12)" with its sums, as Odoo exports them. */
  private final boolean counted;

  /** Judges by the first rows. */
  Sections(ListLayout layout) {
    Header header = layout.header();
    this.code = layout.keys().sku();
    this.mayHoldHeadings = new boolean[header.headings().size()];
    this.counted =
        countsRows(header.body().get(0)) && header.body().stream().anyMatch(row -> texts(row) > 1);
    List<Row> full =
        header.body().stream()
            .filter(row -> row.filled().size() > 1 && !layout.keys().skuOf(row).isEmpty())
            .filter(row -> !Remarks.mentionsTotal(row))
            .toList();
    List<Integer> values =
        layout.terms().stream()
            .filter(term -> !term.isLabel())
            .map(term -> term.heading().column())
            .toList();
    if (full.isEmpty() || values.isEmpty()) {
      return;
    }
    IntPredicate alwaysFilled =
        column -> full.stream().noneMatch(row -> row.cell(column).isEmpty());
    // Where some items have a name but no code, a lone name may be one of them.
    for (int column = 0; column < mayHoldHeadings.length; column++) {
      mayHoldHeadings[column] =
          !values.contains(column) && (column != layout.keys().name() || alwaysFilled.test(code));
    }
    // A lone code is an item without values, unless the list starts so and describes all others.
    mayHoldHeadings[code] =
        header.body().get(0).filled().size() == 1
            && IntStream.range(0, mayHoldHeadings.length)
                .filter(column -> column != code && !values.contains(column))
                .filter(alwaysFilled)
                .anyMatch(column -> Numeral.of(full.get(0).cell(column)) == null);
  }

  private static boolean countsRows(Row row) {
    return row.cell(0).matches(".+ \\(\\d+\\)") && texts(row) == 1;
  }

  private static long texts(Row row) {
    return row.filled().stream().filter(cell -> Numeral.of(cell) == null).count();
  }

  boolean isHeading(Row row) {
    if (counted && countsRows(row)) {
      return true;
    }
    int last = row.extent() - 1;
    return last >= 0
        && last < mayHoldHeadings.length
        && mayHoldHeadings[last]
        && (last == code || row.cell(code).isEmpty())
        && row.filled().size() == 1
        && Numeral.of(row.cell(last)) == null;
  }
}
