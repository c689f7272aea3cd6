package org.safetystock.io.write;

import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.safetystock.optimizer.table.Column;

/** A table for programs, whose batches become bytes on many threads at once. */
abstract class EncodedTable<R> implements TableWriter<R> {
  /** The last text of each column, spelled: most columns repeat a few words, row after row. */
  final class Texts {
    private final String[] texts = new String[columns.size()];
    private final byte[][] spellings = new byte[columns.size()][];

    byte[] spelling(int column, String text) {
      if (!text.equals(texts[column])) {
        texts[column] = text;
        spellings[column] = spell(text);
      }
      return spellings[column];
    }
  }

  final OutputStream out;
  final List<Column<R>> columns;
  private final Queue<Bytes> spare = new ConcurrentLinkedQueue<>();

  EncodedTable(OutputStream out, List<Column<R>> columns) {
    this.out = out;
    this.columns = List.copyOf(columns);
  }

  /** Returns a text as a cell of this format. */
  abstract byte[] spell(String text);

  abstract void encode(R row, Texts texts, Bytes bytes);

  /** Writes and empties a batch of at least one row. */
  abstract void deliver(Bytes batch);

  @Override
  public final Runnable prepare(List<R> rows) {
    if (rows.isEmpty()) {
      return () -> {};
    }
    Bytes bytes = Objects.requireNonNullElseGet(spare.poll(), Bytes::new);
    Texts texts = new Texts();
    for (R row : rows) {
      encode(row, texts, bytes);
    }
    return () -> {
      deliver(bytes);
      spare.add(bytes);
    };
  }
}
