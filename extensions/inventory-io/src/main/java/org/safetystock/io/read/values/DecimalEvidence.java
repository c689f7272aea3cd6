package org.safetystock.io.read.values;

import java.util.BitSet;
import java.util.Objects;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Rows;
import org.safetystock.io.read.cells.Table;

/** What a table's cells say about the decimal mark of a column. */
final class DecimalEvidence {
  private static final int NEIGHBOUR_ROWS = 2000;

  private final char separator;
  private final BitSet neighbourMarks = new BitSet();
  private char proven;
  private boolean bare;
  private boolean bareHundreds;
  private boolean bareTenThousands;
  private boolean endsInZero;
  private boolean allEndInZeros = true;

  private DecimalEvidence(char separator) {
    this.separator = separator;
  }

  /** Reads on until a cell of the columns proves the mark, or to the end. */
  static DecimalEvidence gather(Table table, long firstRow, int[] columns) {
    DecimalEvidence evidence =
        new DecimalEvidence(Objects.requireNonNullElse(table.separator(), ' '));
    try (Rows rows = table.open()) {
      for (Row row = rows.next(); row != null && evidence.proven == 0; row = rows.next()) {
        if (row.number() >= firstRow) {
          for (int column : columns) {
            evidence.own(row, column);
          }
          for (int i = 0; i < row.size() && row.number() < firstRow + NEIGHBOUR_ROWS; i++) {
            evidence.neighbour(row, i);
          }
        }
      }
    }
    return evidence;
  }

  private void own(Row row, int column) {
    String text = row.cell(column);
    Numeral numeral = row.isNumeric(column) ? null : Numeral.of(text);
    if (numeral == null || proven != 0) {
      return;
    }
    proven = numeral.provenMark();
    if (numeral.isAmbiguous()) {
      double grouped = Math.max(Math.abs(numeral.withDot()), Math.abs(numeral.withComma()));
      endsInZero |= grouped % 10 == 0;
      allEndInZeros &= grouped % 1000 == 0;
    } else if (proven == 0) {
      bare |= numeral.withDot() != 0;
      bareHundreds |= Math.abs(numeral.withDot()) >= 100;
      bareTenThousands |= Math.abs(numeral.withDot()) >= 10_000;
    }
  }

  private void neighbour(Row row, int column) {
    String text = row.cell(column);
    Numeral numeral = row.isNumeric(column) ? null : Numeral.of(text);
    // 03.2025 is a month, and proves nothing.
    if (numeral != null
        && numeral.provenMark() != 0
        && !text.matches("\\d\\d?\\.\\d{4}|\\d{4}\\.\\d\\d")) {
      neighbourMarks.set(numeral.provenMark());
    }
  }

  /** The mark that a cell of the columns proves, or 0. */
  char proven() {
    return proven;
  }

  /** The mark that the rest of the table implies for cells that hold {@code seen}, or 0. */
  char likely(char seen) {
    if (neighbourMarks.cardinality() == 1) {
      return (char) neighbourMarks.nextSetBit(0);
    }
    // Where 12345 is written bare, thousands are not separated.
    if (bareTenThousands) {
      return seen;
    }
    // Programs that write decimal commas do not separate cells by commas, with rare exceptions.
    if (separator == ',' && (seen == '.' || bareHundreds || !allEndInZeros)) {
      return '.';
    }
    // Accounting systems write whole units as 4,000 and 12,000 between semicolons.
    if (separator == ';' && seen == ',' && allEndInZeros && !bare) {
      return ',';
    }
    // A format that kept the zero of a decimal 1.540 would have written 967 as 967.000.
    if (bareHundreds && endsInZero) {
      return seen == '.' ? ',' : '.';
    }
    return 0;
  }
}
