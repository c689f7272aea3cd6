package org.safetystock.spark;

import java.io.Serializable;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.table.Rounded;

/**
 * The lines of a history that do not fit its header. Their cells have shifted, so no key tells
 * which item has lost a sale, and no plan can be trusted. Not a record, for Kryo's sake.
 */
final class MalformedLines implements Serializable {
  static final MalformedLines NONE = new MalformedLines(0, "");

  private static final long serialVersionUID = 1;

  private final long count;
  private final String mistake;

  MalformedLines(long count, String mistake) {
    this.count = count;
    this.mistake = mistake;
  }

  /** Keeps the same example in whatever order the lines come. */
  MalformedLines plus(MalformedLines other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    return new MalformedLines(
        count + other.count, mistake.compareTo(other.mistake) < 0 ? mistake : other.mistake);
  }

  void requireNone() {
    if (count > 0) {
      throw new InputException(mistake + " (such lines: " + Rounded.units((double) count) + ")");
    }
  }
}
