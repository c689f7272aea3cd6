package org.safetystock.optimizer.assemble;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;

/**
 * How a row of an item list meets an item of the history. Files and clusters find the rows of one
 * sku in their own ways, and leave all else to these rules.
 */
public final class Join {
  private Join() {}

  /**
   * Returns whether a row stands for an item of the same sku. A row without a location stands for
   * the item at each location that has no row of its own.
   *
   * @param listed the row's location, or empty
   * @param sold the location in the history; empty if the history has none for any item
   */
  public static boolean standsFor(String listed, String sold, boolean soldHasOwnRow) {
    return isCopied(listed, sold) ? !soldHasOwnRow : listed.equals(sold);
  }

  /** Returns whether the row is one for all locations, while the item is at one of them. */
  public static boolean isCopied(String listed, String sold) {
    return listed.isEmpty() && !sold.isEmpty();
  }

  /** Returns a row's item with its history; the row's terms win. {@code past} may be null. */
  public static Item of(Item row, @Nullable Item past) {
    Item.Builder item = row.toBuilder();
    if (past == null) {
      return item.note(NoteCode.NOT_IN_HISTORY.with()).build();
    }
    past.history().ifPresent(item::history);
    past.typedNotes().forEach(item::note);
    past.mistake().ifPresent(item::fail);
    if (isCopied(row.key().location(), past.key().location())) {
      item.key(new ItemKey(row.key().sku(), past.key().location()));
      // Such a row suits terms such as a lead time, but seldom today's stock.
      if (Stream.of(Term.ON_HAND, Term.ON_ORDER, Term.BACKORDERS).anyMatch(row::hasOwn)) {
        item.note(NoteCode.STOCK_COPIED.with());
      }
    }
    return item.build().withDefaults(past);
  }

  /** Returns the problem of every row of a key that has several: none says what the stock is. */
  public static String listedTwice() {
    return "the item is listed more than once, and is ordered from none of its rows; keep one";
  }

  /** Returns the problem of a sku whose one history would count in full at several locations. */
  public static String sharesHistory(String quotedSku) {
    return quotedSku
        + " is listed at several locations, but the history has no locations; give --pool-locations"
        + " to plan it once on all its stock, or add a location column to the history";
  }
}
