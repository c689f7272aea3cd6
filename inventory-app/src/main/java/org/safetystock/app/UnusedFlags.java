package org.safetystock.app;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;

/** Finds the flags that no planned item's model has a use for. */
final class UnusedFlags {
  private final List<String> names = new ArrayList<>();
  private boolean anyPlanned;

  UnusedFlags(Item flags) {
    Stream.of(Term.values()).filter(flags::hasOwn).map(Term::toString).forEach(names::add);
    names.addAll(flags.ownParameters());
  }

  void add(Plan plan) {
    anyPlanned = true;
    names.removeIf(name -> !plan.ignores(name));
  }

  List<String> warnings() {
    if (!anyPlanned) {
      return List.of();
    }
    return names.stream()
        .map(
            name ->
                Origin.FLAGS.cell(name)
                    + " is used by no item's model: leave it out, or choose another --model")
        .toList();
  }
}
