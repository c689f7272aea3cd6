package org.safetystock.io.write;

import org.safetystock.io.terminal.TerminalText;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** The width and the number format that suit the values seen in a workbook's column. */
final class ColumnLook {
  private static final int WIDEST = 80;
  private static final int FILTER_BUTTON = 4;

  private final Column<?> column;
  private boolean filled;
  private boolean fractions;
  private double largest;
  private int longest;

  ColumnLook(Column<?> column) {
    this.column = column;
  }

  void add(double number) {
    filled = true;
    fractions |= number != Math.rint(number);
    largest = Math.max(largest, Math.abs(number));
  }

  void add(String text) {
    filled = true;
    longest = Math.max(longest, text.length() < WIDEST ? TerminalText.width(text) : WIDEST);
  }

  void merge(ColumnLook other) {
    filled |= other.filled;
    fractions |= other.fractions;
    largest = Math.max(largest, other.largest);
    longest = Math.max(longest, other.longest);
  }

  String name() {
    return column.name();
  }

  boolean isFilled() {
    return filled;
  }

  String format() {
    return format(column.kind(), fractions);
  }

  /** The text format keeps a key such as 0017 as it is even after someone edits the cell. */
  static String format(Column.Kind kind, boolean fractions) {
    return switch (kind) {
      case TEXT -> "@";
      case MONEY -> "#,##0.00";
      case SHARE -> "0.00%";
      case COUNT, UNITS -> fractions ? "#,##0.00" : "#,##0";
      case NUMBER -> fractions ? "#,##0.000" : "#,##0";
    };
  }

  /** Returns the width in characters. A number that does not fit would show as ####. */
  int width() {
    double shown = column.kind() == Column.Kind.SHARE ? Math.min(100 * largest, 1e99) : largest;
    int content = column.kind() == Column.Kind.TEXT ? longest : Rounded.money(shown).length() + 2;
    return Math.min(WIDEST, Math.max(content + 2, name().length() + FILTER_BUTTON));
  }
}
