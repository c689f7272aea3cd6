package org.safetystock.spark;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;

/** The terms for items that leave them out, in a form that can travel to executors. Immutable. */
final class Defaults implements Serializable {
  private static final long serialVersionUID = 1;

  private final TreeMap<String, String> terms;
  private final boolean flags;

  /** With {@code flags}, messages call a term {@code --lead-time} and not {@code lead_time}. */
  Defaults(Map<String, String> terms, boolean flags) {
    this.terms = new TreeMap<>(terms);
    this.flags = flags;
  }

  Defaults with(String name, String value) {
    Defaults changed = new Defaults(terms, flags);
    changed.terms.put(name, value);
    return changed;
  }

  Item item() {
    Item.Builder item = Item.builder("").origin(flags ? Origin.FLAGS : Origin.CODE);
    terms.forEach(item::set);
    return item.build();
  }
}
