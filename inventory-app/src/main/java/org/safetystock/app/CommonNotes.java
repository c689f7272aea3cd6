package org.safetystock.app;

import java.util.HashMap;
import java.util.Map;
import org.safetystock.optimizer.Plan;

/** Counts the plans' notes, to tell the commonest. Why a method was chosen is left out. */
final class CommonNotes {
  private static final int SHOWN = 8;

  /** A model may word a note differently for each item, and memory must not grow with them. */
  private static final int MOST_COUNTED = 10_000;

  private final Map<String, long[]> itemsByNote = new HashMap<>();

  void add(Plan plan) {
    String method = plan.method().toString();
    for (String note : plan.notes()) {
      if (note.startsWith(method) && note.startsWith(": ", method.length())) {
        continue;
      }
      long[] items = itemsByNote.get(note);
      if (items != null) {
        items[0]++;
      } else if (itemsByNote.size() < MOST_COUNTED) {
        itemsByNote.put(note, new long[] {1});
      }
    }
  }

  void tell(Console console) {
    itemsByNote.entrySet().stream()
        .sorted(
            Map.Entry.<String, long[]>comparingByValue((a, b) -> Long.compare(b[0], a[0]))
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(SHOWN)
        .forEach(note -> console.note(note.getKey(), note.getValue()[0]));
    if (itemsByNote.size() > SHOWN) {
      console.tell("note: rarer notes are in the column notes, as in --out plan.xlsx");
    }
  }
}
