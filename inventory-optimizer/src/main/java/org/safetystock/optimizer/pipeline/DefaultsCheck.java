package org.safetystock.optimizer.pipeline;

import java.util.LinkedHashSet;
import java.util.Set;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.assemble.LaterTerms;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/** Finds the mistakes in a set of default terms, and reports them together. */
public final class DefaultsCheck {
  private final Set<String> mistakes = new LinkedHashSet<>();

  private DefaultsCheck() {}

  /** Throws an exception that lists every mistake, if there is any. */
  public static void run(Item defaults, Pipeline pipeline) {
    InstalledModels models = pipeline.models();
    DefaultsCheck check = new DefaultsCheck();
    check.attempt(() -> models.requireKnownNames(defaults));
    check.attempt(() -> CheckedTerms.requireNoConflict(defaults));
    check.attempt(() -> pipeline.forecaster().idAskedBy(defaults));
    check.attempt(defaults::period);

    if (defaults.has(Term.MODEL)) {
      check.attempt(() -> models.of(defaults));
    }
    for (Term term : Term.values()) {
      if (defaults.has(term) && models.all().stream().anyMatch(term::yieldsTo)) {
        check.parameter(defaults, term.toString(), models);
      } else if (defaults.has(term)) {
        check.attempt(() -> LaterTerms.check(term, defaults));
      }
    }
    for (String name : defaults.ownParameters()) {
      check.parameter(defaults, name, models);
    }
    if (!check.mistakes.isEmpty()) {
      throw new InputException(String.join("\n", check.mistakes));
    }
  }

  /** Two models may give one name different ranges; a value is a mistake if none accepts it. */
  private void parameter(Item defaults, String name, InstalledModels models) {
    DefaultsCheck refusals = new DefaultsCheck();
    for (InventoryModel model : models.all()) {
      for (Parameter parameter : model.parameters()) {
        if (parameter.name().equals(name) && refusals.attempt(() -> defaults.number(parameter))) {
          return;
        }
      }
    }
    mistakes.addAll(refusals.mistakes);
  }

  private boolean attempt(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (InputException mistake) {
      mistakes.add(String.valueOf(mistake.getMessage()));
      return false;
    }
  }
}
