package org.safetystock.optimizer.buy;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.order.Adjustment;

/**
 * What becomes of a purchase order that has a minimum value.
 *
 * @param value before any change
 * @param unitsAverted the expected units short that its lines avert
 * @param raised the new order of each line that is topped up
 */
record MinimumOutcome(
    Outcome outcome, double minimum, double value, double unitsAverted, Map<ItemKey, Double> raised)
    implements Serializable {
  enum Outcome {
    MET("met"),
    TOPS_UP("topped up"),
    MUST_TOP_UP("topped up"),
    WAITS("left to wait"),
    OUT_OF_REACH("out of reach, so left to wait"),
    STAYS_BELOW("below the minimum"),
    UNCHECKED("not checked");

    final String words;

    Outcome(String words) {
      this.words = words;
    }
  }

  /** Whether the order goes out at or above its minimum. */
  boolean reachesMinimum() {
    return outcome == Outcome.MET || !raised.isEmpty();
  }

  /** Returns the change to one of its lines; null if there is none. */
  @Nullable Adjustment of(DraftLine line) {
    double units = line.units();
    Double more = raised.get(line.key());
    if (more != null) {
      Count added = new Count(more - units, "unit");
      return new Adjustment(
          more,
          outcome == Outcome.TOPS_UP
              ? NoteCode.TOPPED_UP.with(added, minimum, new Count(unitsAverted, "unit"))
              : NoteCode.TOPPED_UP_BESIDE_FIXED.with(added, minimum));
    }
    if (!line.isDue() || Double.isNaN(line.minOrderValue())) {
      return null;
    }
    Count order = new Count(units, "unit");
    return switch (outcome) {
      case MET, TOPS_UP, MUST_TOP_UP -> null;
      case WAITS ->
          new Adjustment(
              0,
              NoteCode.WAITS_FOR_MINIMUM.with(
                  order, value, minimum, new Count(unitsAverted, "unit")));
      case OUT_OF_REACH ->
          new Adjustment(0, NoteCode.MINIMUM_OUT_OF_REACH.with(order, value, minimum));
      case STAYS_BELOW -> staysBelow(line, minimum);
      case UNCHECKED -> new Adjustment(units, NoteCode.MINIMUM_UNCHECKED.with(minimum));
    };
  }

  static Adjustment staysBelow(DraftLine line, double minimum) {
    double units = line.units();
    return new Adjustment(
        units,
        NoteCode.BELOW_MINIMUM
            .with(minimum)
            .risking(Double.isNaN(units) ? 0 : units, line.offer().price(0)));
  }
}
