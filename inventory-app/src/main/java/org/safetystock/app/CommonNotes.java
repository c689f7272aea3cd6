package org.safetystock.app;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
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

  /** Joins the notes that differ only in a count of periods, which then reads N. */
  private Map<String, Long> joined() {
    Map<String, Long> joined = new HashMap<>();
    itemsByNote.keySet().stream()
        .collect(
            Collectors.groupingBy(
                note -> note.replaceAll("\\d+ (day|week|month|period)s?", "N $1s")))
        .forEach(
            (pattern, notes) ->
                joined.put(
                    notes.size() == 1 ? notes.get(0) : pattern,
                    notes.stream().map(itemsByNote::get).mapToLong(items -> items[0]).sum()));
    return joined;
  }

  void tell(Console console) {
    Map<String, Long> notes = joined();
    notes.entrySet().stream()
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(SHOWN)
        .forEach(note -> console.note(note.getKey(), note.getValue()));
    if (notes.size() > SHOWN) {
      console.tell("note: rarer notes are in the column notes, as in --out plan.xlsx");
    }
  }
}
