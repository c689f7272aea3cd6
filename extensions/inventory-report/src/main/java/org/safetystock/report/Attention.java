package org.safetystock.report;

import java.util.Optional;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;

/** A reason to look at an item today. */
enum Attention {
  NOT_PLANNED("Not planned", "The item has no plan; its page says why."),
  OUT_OF_STOCK(
      "Out of stock", "Demand is expected, but stock and open orders leave nothing for it."),
  LEVEL_TOO_LOW(
      "Level too low", "The level in use gives over 20 points less service than the plan's."),
  EXCESS_STOCK(
      "Excess stock",
      "The stock exceeds both a year's demand and the planned level plus one order.");

  private static final double SERVICE_GAP = 0.2;

  final String label;
  final String meaning;

  Attention(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  /** Returns the most urgent reason, if there is one. */
  static Optional<Attention> of(Plan plan) {
    if (plan.error().isPresent()) {
      return Optional.of(NOT_PLANNED);
    }
    double mean = plan.demand().mean();
    double position = plan.get(Figure.STOCK_POSITION).orElse(Double.NaN);
    if (mean > 0 && position <= 0) {
      return Optional.of(OUT_OF_STOCK);
    }
    if (plan.serviceLevel() - plan.get(Figure.CURRENT_SERVICE_LEVEL).orElse(1) > SERVICE_GAP) {
      return Optional.of(LEVEL_TOO_LOW);
    }
    boolean excess =
        position > mean * plan.item().period().perYear()
            && position > plan.level() + plan.get(Figure.ORDER_QUANTITY).orElse(0);
    return excess ? Optional.of(EXCESS_STOCK) : Optional.empty();
  }
}
