package org.safetystock.io.read.history;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.safetystock.io.read.layout.KindColumn;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.optimizer.assemble.PlanCalendar;
import org.safetystock.optimizer.assemble.Timeline;
import org.safetystock.optimizer.item.DatedValue;

/** The dates on which a history marks one item as promoted, which act as past events. */
final class Promotions {
  private final Set<LocalDate> dates = new TreeSet<>();

  /** Gathers them from the item's account in each part that has it. */
  Promotions(Account[] accounts, List<Part> parts) {
    for (int i = 0; i < accounts.length; i++) {
      Part part = parts.get(i);
      BitSet labels = accounts[i] == null ? null : accounts[i].promoted;
      if (labels != null) {
        labels.stream()
            .mapToObj(label -> part.dates[label])
            .filter(Objects::nonNull)
            .forEach(dates::add);
      }
    }
  }

  /** Whether a cell marks one: by a yes, a number or its name. */
  static boolean marks(String cell) {
    return KindColumn.marks(cell.replace("%", "")) && !Phrase.of(cell).is("promotion.none");
  }

  /** Whether they touch most periods, and so are the item's usual trade. */
  boolean areUsual(Timeline timeline) {
    if (dates.isEmpty()) {
      return false;
    }
    PlanCalendar periods = new PlanCalendar(timeline.start(), timeline.period());
    return 2 * dates.stream().mapToInt(date -> (int) periods.timeOf(date)).distinct().count()
        > timeline.length();
  }

  List<DatedValue> events() {
    return dates.stream().map(date -> DatedValue.on(date, 1)).toList();
  }
}
