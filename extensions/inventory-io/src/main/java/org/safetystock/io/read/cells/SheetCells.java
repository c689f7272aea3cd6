package org.safetystock.io.read.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.source.Limits;

/** Makes rows of a workbook's typed cells, so that later stages need know only text. */
final class SheetCells {
  private static final MathContext EXCEL_DIGITS = new MathContext(15);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general");
  private static final int LAST_SERIAL = 2_958_465;

  private enum Style {
    NUMBER,
    DATE,
    PERCENT,
    PADDED_CODE
  }

  private final Table sheet;
  private final LocalDate dayZero;
  private final Map<Integer, String> formats;
  private final Map<Integer, Style> styles = new HashMap<>();
  private final List<String> cells = new ArrayList<>();
  private BitSet numeric = new BitSet();
  private long row;
  private int length;

  /** {@code formats} are the number formats that the file defines, by id. */
  SheetCells(Table sheet, boolean from1904, Map<Integer, String> formats) {
    this.formats = formats;
    this.sheet = sheet;
    this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  void begin(long number) {
    row = number;
    length = 0;
    cells.clear();
    numeric = new BitSet();
  }

  void text(int column, String text) {
    String cell = Row.trim(text);
    if (cell.isEmpty()) {
      return;
    }
    length += cell.length();
    if (cell.length() > Limits.CELL_LENGTH
        || column >= Limits.COLUMNS
        || length > Limits.ROW_LENGTH) {
      throw Tables.beyondLimits(sheet, row, column, cell.length());
    }
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, cell);
  }

  void number(int column, double value, int formatId) {
    Style style = styles.computeIfAbsent(formatId, this::style);
    if (!Double.isFinite(value)) {
      text(column, "#NUM!");
    } else if (style == Style.DATE && value >= 1 && value <= LAST_SERIAL) {
      long seconds = Math.round(value * 86_400);
      var moment = dayZero.atStartOfDay().plusSeconds(seconds);
      text(column, seconds % 86_400 == 0 ? moment.toLocalDate().toString() : moment.toString());
    } else if (style == Style.PERCENT) {
      text(column, new BigDecimal(digits(value)).movePointRight(2).toPlainString() + "%");
      numeric.set(column);
    } else {
      String digits = digits(value);
      boolean padded = style == Style.PADDED_CODE && value >= 0 && digits.indexOf('.') < 0;
      int zeros =
          padded ? Math.max(0, formats.getOrDefault(formatId, "").length() - digits.length()) : 0;
      text(column, "0".repeat(zeros) + digits);
      numeric.set(column);
    }
  }

  /** The row, or null if it is blank. */
  @Nullable Row end() {
    return cells.isEmpty() ? null : new Row(row, cells.toArray(String[]::new), numeric);
  }

  private static String digits(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : BigDecimal.valueOf(value).round(EXCEL_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The formats that ECMA-376 reserves for dates; a file need not spell them out. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 17)
        || id == 22
        || (id >= 27 && id <= 31)
        || (id >= 34 && id <= 36)
        || (id >= 50 && id <= 58);
  }

  private Style style(int id) {
    String format = formats.get(id);
    if (format == null) {
      return isBuiltInDate(id) ? Style.DATE : id == 9 || id == 10 ? Style.PERCENT : Style.NUMBER;
    }
    if (format.matches("00+")) {
      return Style.PADDED_CODE;
    }
    String codes = LITERALS.matcher(format).replaceAll("");
    boolean date = codes.matches("(?i)[^#0]*(d|y|mmm).*");
    return date ? Style.DATE : codes.contains("%") ? Style.PERCENT : Style.NUMBER;
  }
}
