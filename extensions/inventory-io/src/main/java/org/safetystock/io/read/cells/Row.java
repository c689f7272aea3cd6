package org.safetystock.io.read.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of one row. A workbook's dates are in ISO form, its numbers in plain digits,
 * and its percentages as they are shown.
 */
public final class Row {
  private final long number;
  private final String[] cells;
  private final @Nullable BitSet numeric;

  Row(long number, String[] cells, @Nullable BitSet numeric) {
    this.number = number;
    this.cells = cells;
    this.numeric = numeric;
  }

  /** The row's number as the user's editor shows it, from 1. */
  public long number() {
    return number;
  }

  /** The number of cells, blank ones included. */
  public int size() {
    return cells.length;
  }

  /** A cell's text; empty for a column that the row does not have, such as -1. */
  public String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  /** Whether a workbook stores the cell as a number, so that its decimal mark is a dot. */
  public boolean isNumeric(int column) {
    return numeric != null && numeric.get(column);
  }

  /** A copy with other text in one cell. */
  public Row with(int column, String text) {
    String[] copy = new String[Math.max(cells.length, column + 1)];
    Arrays.setAll(copy, i -> i == column ? text : cell(i));
    return new Row(number, copy, numeric);
  }

  /** The cells that are not blank. */
  public List<String> filled() {
    List<String> filled = new ArrayList<>(cells.length);
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        filled.add(cell);
      }
    }
    return filled;
  }

  /** The number of cells up to the last one that is not blank. */
  public int extent() {
    int extent = cells.length;
    while (extent > 0 && cells[extent - 1].isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** Whether a character is padding: a space of any kind, a control or a byte-order mark. */
  static boolean isPadding(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
