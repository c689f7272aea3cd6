package org.safetystock.app;

import java.util.LinkedHashMap;
import java.util.Map;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.table.Rounded;

/** The first few reasons why items failed, each told once. */
final class Failures {
  private static final int REASONS_SHOWN = 10;

  private static final class Group {
    final Item first;
    final String error;
    long others;

    Group(Item first, String error) {
      this.first = first;
      this.error = error;
    }
  }

  private final Map<String, Group> byReason = new LinkedHashMap<>();
  private long untold;

  void add(Item item, String error) {
    String row = item.origin().row();
    String reason = error.startsWith(row) ? error.substring(row.length()) : error;
    Group group = byReason.get(reason);
    if (group != null) {
      group.others++;
    } else if (byReason.size() < REASONS_SHOWN) {
      byReason.put(reason, new Group(item, error));
    } else {
      untold++;
    }
  }

  void tell(Console console) {
    for (Group group : byReason.values()) {
      String others =
          group.others == 0 ? "" : " and " + Rounded.units((double) group.others) + " more like it";
      console.tell("failed: " + group.first + others + ": " + group.error);
    }
    if (untold > 0) {
      console.tell("failed: " + Rounded.units((double) untold) + " more; see the column error");
    }
  }
}
