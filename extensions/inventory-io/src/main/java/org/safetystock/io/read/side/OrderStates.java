package org.safetystock.io.read.side;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.safetystock.io.read.layout.Field;
import org.safetystock.io.read.layout.KindColumn;
import org.safetystock.io.read.values.Phrase;

/** Tells by their statuses, types and marks which lines of orders will not be delivered. */
final class OrderStates {
  private static final Field LINE_STATUS = Field.text("line_status").optional();
  private static final Field STATUS = Field.text("status").optional();
  private static final Field TYPE = Field.text("type").optional();
  private static final Field CANCELLED = Field.text("cancelled").optional();
  private static final Field CLOSED = Field.text("closed").optional();
  private static final Field RETURN = Field.text("return").optional();

  static final List<Field> FIELDS = List.of(LINE_STATUS, STATUS, TYPE, CANCELLED, CLOSED, RETURN);

  private OrderStates() {}

  /** Whether the row will not come, in which case it is accounted for with its units. */
  static boolean rulesOut(SideRow row, double units) {
    Phrase type = Phrase.of(row.text(TYPE));
    if (says(row, "orders.closed") || marks(row, CANCELLED) || marks(row, CLOSED)) {
      row.leaveOut("of closed or cancelled orders", units);
    } else if (says(row, "orders.done") && units > 0) {
      row.warn("marked as done, though not all has come, left out", units);
    } else if (says(row, "orders.requested") || type.is("orders.requested") || isEnquiry(row)) {
      row.warn("of drafts or mere requests left out", units);
    } else if (type.mentions("orders.no_delivery")
        || says(row, "orders.returned")
        || marks(row, RETURN)) {
      row.warn("of returns or blanket orders left out", units);
    } else {
      return false;
    }
    return true;
  }

  /** Warns of a row that counts although its status does not plainly say that it will come. */
  static void warnOfDoubt(SideRow row, double units) {
    String status = row.text(LINE_STATUS).isEmpty() ? row.text(STATUS) : row.text(LINE_STATUS);
    if (!status.isEmpty() && !says(row, "orders.placed") && !says(row, "orders.pending")) {
      row.warn("with the status " + quote(status) + " counted as still to come", units);
    }
  }

  /** "Sent" is an order that is placed, unless the file has another word for those. */
  private static boolean isEnquiry(SideRow row) {
    if (!Phrase.of(row.text(STATUS)).is("orders.sent")) {
      return false;
    }
    Set<String> all = row.textsInFile(STATUS);
    return all.isEmpty() || all.stream().map(Phrase::of).anyMatch(each -> each.is("orders.placed"));
  }

  private static boolean says(SideRow row, String list) {
    return Stream.of(STATUS, LINE_STATUS).anyMatch(field -> Phrase.of(row.text(field)).is(list));
  }

  private static boolean marks(SideRow row, Field field) {
    return KindColumn.marks(row.text(field));
  }
}
