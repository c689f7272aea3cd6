package org.safetystock.optimizer.forecast;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;

/** The rules behind the ids {@code auto} and {@code article}. */
final class MethodChoices {
  /** Each returns the id of the method that suits the item, and notes why. */
  static final Map<String, Function<Evidence, String>> BY_ID =
      Map.of(
          Method.AUTO.toString(), MethodChoices::automatic,
          Method.ARTICLE.toString(), MethodChoices::byLimits);

  /** What {@code auto} picks for a history, unless an sd overrules it. */
  static final Method FOR_A_HISTORY = Method.POOLED;

  private MethodChoices() {}

  private static String automatic(Evidence evidence) {
    DatedItem item = evidence.item();
    InventoryModel model = item.model();
    if (evidence.isHistoryAlone() || evidence.isHistoryAndMean()) {
      return because(evidence, NoteCode.CHOSEN_FOR_HISTORY, FOR_A_HISTORY, "");
    }
    if (evidence.isTooVariable()) {
      return because(
          evidence, NoteCode.CHOSEN_OUTSIDE_LIMITS, Method.GAMMA, Diagnostics.TOO_VARIABLE);
    }
    if (model.countsShortageInUnits()) {
      return because(evidence, NoteCode.CHOSEN_FOR_UNITS, Method.BROWN, model.id());
    }
    if (item.terms().has(Term.ANNUAL_BACKORDER_COST)) {
      return because(evidence, NoteCode.CHOSEN_FOR_UNITS, Method.BROWN, Term.ANNUAL_BACKORDER_COST);
    }
    if (item.period() != Period.DAY) {
      return because(evidence, NoteCode.CHOSEN_FOR_LONG_PERIODS, Method.BROWN, "");
    }
    if (item.terms().get(Term.LEAD_TIME_SD) > 0) {
      return because(evidence, NoteCode.CHOSEN_FOR_LEAD_TIME, Method.BROWN, "");
    }
    if (evidence.checkInterval() > 0) {
      return because(evidence, NoteCode.CHOSEN_FOR_CHECKS, Method.BROWN, "");
    }
    return because(evidence, NoteCode.CHOSEN_FOR_STEADY_DEMAND, Method.ZAYATS, "");
  }

  private static String byLimits(Evidence evidence) {
    List<String> breaches = evidence.breaches();
    return breaches.isEmpty()
        ? because(evidence, NoteCode.CHOSEN_WITHIN_LIMITS, Method.ZAYATS, "")
        : because(evidence, NoteCode.CHOSEN_OUTSIDE_LIMITS, Method.MONTE_CARLO, breaches);
  }

  private static String because(Evidence evidence, NoteCode reason, Method method, Object detail) {
    evidence.note(reason, method, detail);
    return method.toString();
  }
}
