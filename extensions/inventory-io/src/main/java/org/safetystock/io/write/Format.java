package org.safetystock.io.write;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.safetystock.optimizer.table.Column;

/**
 * A way to write a table. No method closes the stream, and a stream that fails gives an {@link
 * java.io.UncheckedIOException}. A number that is not finite is an empty cell.
 */
public enum Format {
  /** Aligned columns in UTF-8, rounded for people. The whole table is held until it ends. */
  TEXT,
  /** Comma-separated UTF-8 with a header, LF line ends and twelve significant digits. */
  CSV,
  /** An array of flat objects, one a line, with twelve significant digits. */
  JSON,
  /** An Excel workbook with real numbers, filters and a frozen header. */
  XLSX;

  /** Starts a table whose rows arrive in batches. */
  public <R> TableWriter<R> table(OutputStream out, List<Column<R>> columns) {
    return switch (this) {
      case TEXT -> new AlignedTable<>(out, columns);
      case CSV -> new CsvTable<>(out, columns);
      case JSON -> new JsonTable<>(out, columns, /* array= */ true);
      case XLSX -> new XlsxTable<>(out, new RowSpool<>(columns));
    };
  }

  /** Writes a whole table. */
  public <R> void write(OutputStream out, List<Column<R>> columns, List<R> rows) {
    writeAll(table(out, columns), rows);
  }

  /**
   * Writes a single result: in JSON one flat object; in text a name and a value a line, without the
   * empty ones; else a table of one row.
   */
  public <R> void writeOne(OutputStream out, List<Column<R>> columns, R row) {
    switch (this) {
      case TEXT -> AlignedTable.writeOne(out, columns, row);
      case JSON -> writeAll(new JsonTable<>(out, columns, /* array= */ false), List.of(row));
      case CSV, XLSX -> write(out, columns, List.of(row));
    }
  }

  private static <R> void writeAll(TableWriter<R> table, List<R> rows) {
    table.prepare(rows).run();
    table.finish();
  }

  /** Returns the name in lower case, such as {@code csv}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
