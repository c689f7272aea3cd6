package org.safetystock.service;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Internal;

/**
 * An item that waits to be opened. The histories are most of a catalogue's memory, so a small whole
 * number of units takes one byte here instead of eight. Nothing is rounded.
 */
@Internal
public final class CompactItem {
  // These stand before a longer value; any other byte is a number of units.
  private static final int UNKNOWN = 252;
  private static final int SHORT = 253;
  private static final int DOUBLE = 254;

  private final Item outline;
  private final int periods;
  private final byte[] demand;

  CompactItem(Item item) {
    double[] values = item.history().map(History::toArray).orElse(new double[0]);
    ByteBuffer bytes = ByteBuffer.allocate(values.length * (1 + Double.BYTES));
    for (double value : values) {
      char whole = (char) value;
      if (Double.isNaN(value)) {
        bytes.put((byte) UNKNOWN);
      } else if (value != whole) {
        bytes.put((byte) DOUBLE).putDouble(value);
      } else if (whole < UNKNOWN) {
        bytes.put((byte) whole);
      } else {
        bytes.put((byte) SHORT).putChar(whole);
      }
    }
    this.outline = withDemand(item);
    this.periods = values.length;
    this.demand = Arrays.copyOf(bytes.array(), bytes.position());
  }

  Item unpacked() {
    ByteBuffer bytes = ByteBuffer.wrap(demand);
    double[] values = new double[periods];
    for (int i = 0; i < periods; i++) {
      int first = Byte.toUnsignedInt(bytes.get());
      values[i] =
          switch (first) {
            case UNKNOWN -> Double.NaN;
            case SHORT -> bytes.getChar();
            case DOUBLE -> bytes.getDouble();
            default -> first;
          };
    }
    return withDemand(outline, values);
  }

  private static Item withDemand(Item item, double... values) {
    return item.history()
        .map(
            old -> {
              History bare = History.of(old.period(), values);
              History dated = old.start().map(bare::startingOn).orElse(bare);
              History whole = old.orderLines().map(dated::withOrderLines).orElse(dated);
              return item.toBuilder().history(whole).build();
            })
        .orElse(item);
  }
}
