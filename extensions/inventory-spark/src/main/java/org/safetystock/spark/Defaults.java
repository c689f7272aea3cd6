package org.safetystock.spark;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.TimeFrame;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Period;

/**
 * The terms for items that leave them out, in a form that can travel to executors.
 *
 * @param flags whether messages call a term {@code --lead-time} and not {@code lead_time}
 * @param today the clock's date
 */
record Defaults(
    Map<String, String> terms, boolean flags, @Nullable LocalDate asOf, @Nullable LocalDate today)
    implements Serializable {
  static final Defaults NONE = new Defaults(Map.of(), /* flags= */ false, null, null);

  Defaults with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(terms);
    changed.put(name, value);
    return new Defaults(changed, flags, asOf, today);
  }

  TimeFrame timeFrame(@Nullable Period period) {
    return new TimeFrame(period, asOf, today);
  }

  Item item() {
    Item.Builder item = Item.builder("").origin(flags ? Origin.FLAGS : Origin.CODE);
    terms.forEach(item::set);
    return (asOf == null ? item : item.asOf(asOf)).build();
  }
}
