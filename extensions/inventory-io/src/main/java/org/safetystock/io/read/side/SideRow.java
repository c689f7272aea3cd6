package org.safetystock.io.read.side;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.safetystock.api.InputException;
import org.safetystock.io.read.layout.Field;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;

/** One row of a side file or of a cluster's table, with its cells understood. */
public interface SideRow {
  /** The item that the row names; either part may be empty. */
  ItemKey key();

  /** Whether the row's file has a column for the field. */
  boolean has(Field field);

  /** The cell as it is written; empty if there is none. */
  String text(Field field);

  /** The different cells of the field in the row's file; none if not all rows are at hand. */
  default Set<String> textsInFile(Field field) {
    return Set.of();
  }

  /** The cell's number, as a share if it is a percentage; empty if the cell is blank. */
  OptionalDouble number(Field field);

  /** The cell's date; empty if the cell is blank, or has words such as "open" in its place. */
  Optional<LocalDate> date(Field field);

  /** An item that has the row's terms and no more, to serve as defaults. */
  Item terms();

  /** Whether both rows are of one file. */
  boolean sharesFileWith(SideRow other);

  /** Such as "orders.csv, row 5". */
  String place();

  /** A mistake in one cell, which the message quotes before the problem. */
  InputException mistake(Field field, String problem);

  /** Lists the row as left out; {@code kind} goes on from "3 rows", as "that are closed" does. */
  void leaveOut(String kind, double units);

  /** As {@link #leaveOut}, for rows that the user should check. */
  void warn(String kind, double units);

  /** Warns that no item has the {@code name} that the row gives; the names follow the problem. */
  void unmatched(String problem, String name);
}
