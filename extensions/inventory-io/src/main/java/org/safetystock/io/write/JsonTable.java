package org.safetystock.io.write;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.safetystock.io.terminal.TerminalText;
import org.safetystock.optimizer.table.Column;

/**
 * Rows as flat JSON objects, one a line. Jackson takes about twice as long over a plan, and makes 2
 * kB of garbage a row.
 */
final class JsonTable<R> extends EncodedTable<R> {
  private static final byte[] SEPARATOR = Bytes.utf8(",\n");
  private static final byte[] NULL = Bytes.utf8("null");

  private final boolean array;
  private final byte[][] keys;
  private boolean started;

  /** Without {@code array}, it writes exactly one row, with no brackets around it. */
  JsonTable(OutputStream out, List<Column<R>> columns, boolean array) {
    super(out, columns);
    this.array = array;
    keys = new byte[columns.size()][];
    Arrays.setAll(keys, i -> Bytes.utf8((i > 0 ? "," : "") + quoted(columns.get(i).name()) + ":"));
  }

  @Override
  void encode(R row, Texts texts, Bytes bytes) {
    bytes.add(SEPARATOR);
    bytes.add('{');
    for (int i = 0; i < keys.length; i++) {
      bytes.add(keys[i]);
      Column<R> column = columns.get(i);
      double number = column.number(row);
      if (Double.isFinite(number)) {
        bytes.add(number);
      } else {
        bytes.add(column.kind() == Column.Kind.TEXT ? texts.spelling(i, column.text(row)) : NULL);
      }
    }
    bytes.add('}');
  }

  @Override
  byte[] spell(String text) {
    return text.isEmpty() ? NULL : Bytes.utf8(quoted(text));
  }

  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\' || Character.isISOControl(c)) {
        quoted.append(text, copied, i);
        quoted.append(c == '"' || c == '\\' ? "\\" + c : TerminalText.escape(c));
        copied = i + 1;
      }
    }
    return quoted.append(copied == 0 ? text : text.substring(copied)).append('"').toString();
  }

  @Override
  void deliver(Bytes batch) {
    if (array && !started) {
      Bytes.send("[\n", out);
    }
    batch.drain(out, started ? 0 : SEPARATOR.length);
    started = true;
  }

  @Override
  public void finish() {
    if (array) {
      Bytes.send(started ? "\n]\n" : "[]\n", out);
    } else {
      Bytes.send("\n", out);
    }
  }
}
