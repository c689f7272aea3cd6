package org.safetystock.service;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;

/** Finds the flags that no planned item's model has a use for. */
@Internal
public final class UnusedTerms {
  private final List<String> names = new ArrayList<>();
  private boolean anyPlanned;

  /** Starts with all of them. */
  public UnusedTerms(Item flags) {
    Stream.of(Term.values()).filter(flags::hasOwn).map(Term::toString).forEach(names::add);
    names.addAll(flags.ownParameters());
  }

  /** Strikes off those that a plan has used. */
  public void add(Plan plan) {
    anyPlanned = true;
    names.removeIf(name -> !plan.ignores(name));
  }

  /** Returns a sentence on each that is left. */
  public List<String> warnings() {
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
