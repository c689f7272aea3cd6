package org.safetystock.optimizer;

import java.util.Optional;
import org.safetystock.api.InputException;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.item.Term;

/** Applies a policy to today's stock. */
final class TodaysOrder {
  private TodaysOrder() {}

  /** Adds the order's figures, and returns a note if there is something to say about it. */
  static Optional<String> addTo(Figures figures, Problem problem, Policy policy) {
    ModelTerms terms = problem.terms;
    double onHand = terms.given(Term.ON_HAND);
    double pending =
        Figures.orZero(terms.given(Term.ON_ORDER)) - Figures.orZero(terms.given(Term.BACKORDERS));
    if (Double.isNaN(onHand)) {
      if (pending != 0) {
        return Optional.of("order_now needs on_hand");
      }
      return problem.hasStopped
          ? Optional.of("no longer sells: check whether to stock it at all")
          : Optional.empty();
    }
    double position = onHand + pending;
    figures.set(Figure.STOCK_POSITION, position);
    if (problem.hasDemand()) {
      figures.set(Figure.PERIODS_OF_COVER, Math.max(0, position) / figures.get(Figure.MEAN));
    }
    Policy rule = problem.hasStopped ? new BackordersOnly(policy, problem.packing) : policy;
    try {
      double order = rule.order(0, position - rule.scrap(0, Math.max(0, onHand)));
      if (order < 0) {
        throw new ArithmeticException("its policy ordered " + order + " units");
      }
      figures.set(Figure.ORDER_NOW, Figures.fromModel(Figure.ORDER_NOW, order));
      figures.set(Figure.ORDER_VALUE, order * problem.prices.unit());
    } catch (InputException sizeUnknown) {
      return Optional.ofNullable(sizeUnknown.getMessage());
    }
    return problem.hasStopped
        ? Optional.of("no longer sells, so only backorders are ordered; give a mean to overrule")
        : Optional.empty();
  }
}
