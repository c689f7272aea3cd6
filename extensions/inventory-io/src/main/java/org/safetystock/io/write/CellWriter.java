package org.safetystock.io.write;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Worksheet;
import org.safetystock.io.csv.Digits;

/** Fills a sheet row by row, with text that Excel shows as it was typed. */
final class CellWriter implements RowSpool.Cells {
  private static final int LONGEST_TEXT = 32_767;
  private static final String CUT = " [cut: Excel holds 32,767 characters; CSV and JSON hold all]";

  private static final String FORBIDDEN = "[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]";

  /** What XML forbids, which fastexcel would drop, and what would be taken for its escape. */
  private static final Pattern ESCAPED =
      Pattern.compile(FORBIDDEN + "|_(?=x\\p{XDigit}{4}(?:_|" + FORBIDDEN + "))");

  private final Worksheet sheet;
  private int row;
  private int lastRow;
  private int lastColumn;

  CellWriter(Worksheet sheet) {
    this.sheet = sheet;
  }

  Worksheet sheet() {
    return sheet;
  }

  /** Returns the cells filled so far, as in A1:F20. */
  String range() {
    return sheet.range(0, 0, lastRow, lastColumn).toString();
  }

  /** Returns the row being filled, from 0. */
  int row() {
    return row;
  }

  void nextRow() {
    row++;
  }

  @Override
  public void text(int column, String text) {
    String safe =
        ESCAPED
            .matcher(fitted(text))
            .replaceAll(
                found ->
                    "_x"
                        + HexFormat.of().withUpperCase().toHexDigits(found.group().charAt(0))
                        + "_");
    reach(column);
    if (safe.equals(safe.strip()) && !safe.contains("_x005F_")) {
      sheet.inlineString(row, column, safe);
    } else {
      // Only shared strings keep spaces at their ends, and only there does openpyxl undo the escape
      // of an underscore; but they stay in memory.
      sheet.value(row, column, safe);
    }
  }

  private void reach(int column) {
    lastRow = row;
    lastColumn = Math.max(lastColumn, column);
  }

  private static String fitted(String text) {
    if (text.length() <= LONGEST_TEXT) {
      return text;
    }
    int end = LONGEST_TEXT - CUT.length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
  }

  /** Stores the digits that CSV has; fastexcel's spelling of a double depends on the JDK. */
  @Override
  public void number(int column, double number) {
    reach(column);
    sheet.value(row, column, new BigDecimal(Digits.of(number)));
  }
}
