package org.safetystock.optimizer.item;

import org.safetystock.optimizer.note.Internal;

/** Where an item's terms were written, so that a message can name the place. */
public interface Origin {
  /** Terms given in Java code. */
  Origin CODE = () -> "";

  /** Terms given as command-line flags. */
  Origin FLAGS =
      new Origin() {
        @Override
        public String row() {
          return "";
        }

        @Override
        public String cell(String term) {
          return "--" + term.replace('_', '-');
        }
      };

  /** Returns the item's place, such as "items.csv, row 5"; empty if it has none. */
  String row();

  /** Returns the place of one term, starting with {@link #row()}: "items.csv, row 5, column sd". */
  default String cell(String term) {
    return row().isEmpty() ? term : row() + ", column " + term;
  }

  /** Returns a cell of the item's row that is no term, if it was kept; else the empty string. */
  @Internal
  default String carried(String header) {
    return "";
  }

  /** Returns whether the item's list has stock figures, so that a row without one is a gap. */
  @Internal
  default boolean listsStock() {
    return false;
  }

  /** Returns the unit of measure that the item is stocked in; empty if no file names it. */
  @Internal
  default String unit() {
    return "";
  }
}
