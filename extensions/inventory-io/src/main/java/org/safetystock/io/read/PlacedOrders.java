package org.safetystock.io.read;

import java.util.List;
import java.util.function.Consumer;
import org.safetystock.io.read.side.FileRows;
import org.safetystock.io.read.side.OrderRows;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.DateText.Order;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.track.BookLine;

/** Reads files of orders for an order book. */
@Internal
@SuppressWarnings("exports")
public final class PlacedOrders {
  private PlacedOrders() {}

  /** Returns their open lines, and tells how the files were read. */
  public static List<BookLine> read(List<Input> files, ReadOptions options, Consumer<String> tell) {
    Choices hints = options.choices().asHints();
    String order = hints.dateOrder();
    FileRows rows =
        new FileRows(
            OrderRows.FORMAT, hints, order == null ? null : Order.valueOf(order), List.of());
    List<Findings> findings =
        files.stream().map(file -> rows.read(file.tables(hints), file.name())).toList();
    List<BookLine> lines = OrderRows.lines(rows);
    rows.report();
    for (int i = 0; i < files.size(); i++) {
      String name = files.get(i).name();
      Reading reading = new Reading(name, "orders", findings.get(i));
      reading.leftOut().forEach(part -> tell.accept(name + ": left out " + part));
      reading.warnings().forEach(warning -> tell.accept("warning: " + warning));
    }
    return lines;
  }
}
