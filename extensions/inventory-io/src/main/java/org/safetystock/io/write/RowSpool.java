package org.safetystock.io.write;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;

/**
 * Keeps the rows of one sheet on disk. A workbook is written a sheet at a time and each sheet
 * starts with its widths, while plans arrive once, for all sheets together.
 */
final class RowSpool<R> implements RowSink<R> {
  /** Takes the filled cells of a row. */
  interface Cells {
    void text(int column, String text);

    void number(int column, double number);
  }

  private static final int END_OF_ROW = -1;

  private final List<Column<R>> columns;
  private final List<ColumnLook> looks;
  private final FileChannel file;
  private final DataInputStream in;
  private long size;

  RowSpool(List<Column<R>> columns) {
    this.columns = List.copyOf(columns);
    looks = newLooks();
    try {
      file = Scratch.open();
    } catch (IOException failure) {
      throw Scratch.failed(failure);
    }
    in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(file), 1 << 16));
  }

  private List<ColumnLook> newLooks() {
    return columns.stream().map(ColumnLook::new).toList();
  }

  @Override
  public Runnable prepare(List<R> rows) {
    List<ColumnLook> seen = newLooks();
    ByteArrayOutputStream batch = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(batch)) {
      for (R row : rows) {
        encode(row, seen, out);
      }
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    int count = rows.size();
    return () -> {
      try {
        batch.writeTo(Channels.newOutputStream(file));
      } catch (IOException failure) {
        throw Scratch.failed(failure);
      }
      size += count;
      for (int i = 0; i < seen.size(); i++) {
        looks.get(i).merge(seen.get(i));
      }
    };
  }

  private void encode(R row, List<ColumnLook> seen, DataOutputStream out) throws IOException {
    for (int i = 0; i < columns.size(); i++) {
      double number = columns.get(i).number(row);
      String text = columns.get(i).text(row);
      if (Double.isFinite(number)) {
        seen.get(i).add(number);
        out.writeShort(i);
        out.writeDouble(number);
      } else if (!text.isEmpty()) {
        seen.get(i).add(text);
        byte[] bytes = Bytes.utf8(text);
        out.writeShort(i);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
    }
    out.writeShort(END_OF_ROW);
  }

  long size() {
    return size;
  }

  List<ColumnLook> looks() {
    return looks;
  }

  /** Ends the writing; call it once. */
  void rewind() throws IOException {
    file.position(0);
  }

  void readRow(Cells cells) throws IOException {
    for (int i = in.readShort(); i != END_OF_ROW; i = in.readShort()) {
      if (columns.get(i).kind() == Column.Kind.TEXT) {
        cells.text(i, new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
      } else {
        cells.number(i, in.readDouble());
      }
    }
  }

  void close() throws IOException {
    in.close();
  }
}
