package org.safetystock.io.read.cells;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.safetystock.io.read.source.Limits;

/** Makes rows of the fields that the CSV parser finds. */
final class TextCells extends AbstractBaseCsvCallbackHandler<Row> {
  /** The apostrophe with which a writer keeps text from being run as a formula. */
  private static final Pattern GUARDED = Pattern.compile("'+[-=+@\t\r]");

  private final Table table;
  private final char separator;
  private String[] cells = new String[16];
  private int length;
  private int previousSize;

  TextCells(Table table, char separator) {
    this.table = table;
    this.separator = separator;
  }

  long line() {
    return getStartingLineNumber();
  }

  @Override
  protected void handleField(int column, char[] text, int offset, int count, boolean quoted) {
    length = column == 0 ? count : length + count;
    if (count > Limits.CELL_LENGTH || column >= Limits.COLUMNS || length > Limits.ROW_LENGTH) {
      throw Tables.beyondLimits(table, line(), column, count);
    }
    if (column == cells.length) {
      cells = Arrays.copyOf(cells, 2 * column);
    }
    String cell = count == 0 ? "" : Row.trim(new String(text, offset, count));
    if (quoted && cell.indexOf('\n') >= 0) {
      refuseSwallowedRows(cell);
    }
    cells[column] = cell.length() > 1 ? unguarded(cell) : cell;
  }

  /** Two stray quotes in a column make one cell of all the rows between them. */
  private void refuseSwallowedRows(String cell) {
    long separators = cell.chars().filter(c -> c == separator).count();
    long breaks = cell.chars().filter(c -> c == '\n').count();
    if (previousSize > 2 && separators == breaks * (previousSize - 1)) {
      throw table.mistake(
          line(), "a quote (\") opens a cell that runs on over the next rows; remove or close it");
    }
  }

  private static String unguarded(String cell) {
    char first = cell.charAt(0);
    if (first == '\'' && GUARDED.matcher(cell).lookingAt()) {
      return cell.substring(1);
    }
    // ="0017" is how exports keep Excel from dropping leading zeros.
    if (first == '=' && cell.charAt(1) == '"' && cell.indexOf('"', 2) == cell.length() - 1) {
      return cell.substring(2, cell.length() - 1);
    }
    return cell;
  }

  @Override
  protected Row buildRecord() {
    previousSize = getFieldCount();
    return new Row(line(), Arrays.copyOf(cells, previousSize), null);
  }
}
