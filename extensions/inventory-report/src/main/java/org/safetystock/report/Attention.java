package org.safetystock.report;

import java.util.Optional;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;

/** A reason to look at an item today. */
enum Attention {
  NOT_PLANNED("Not planned", "not planned", "The item has no plan; its page says why."),
  OUT_OF_STOCK(
      "Out of stock", "out of stock", "Stock and open orders leave nothing for new demand."),
  LEVEL_TOO_LOW(
      "Current level too low",
      "set too low",
      "The level in use gives over 20 points less service than the plan's."),
  EXCESS_STOCK(
      "Excess stock",
      "overstocked",
      "The stock exceeds both a year's demand and the planned level plus one order.");

  private static final double SERVICE_GAP = 0.2;

  final String label;
  final String afterCount;
  final String meaning;

  Attention(String label, String afterCount, String meaning) {
    this.label = label;
    this.afterCount = afterCount;
    this.meaning = meaning;
  }

  /** Returns the most urgent reason, if there is one. */
  static Optional<Attention> of(Plan plan) {
    if (plan.error().isPresent()) {
      return Optional.of(NOT_PLANNED);
    }
    double mean = plan.demand().mean();
    double position = plan.get(Figure.STOCK_POSITION).orElse(Double.NaN);
    if (position < 0 || (position == 0 && mean > 0 && plan.level() > 0)) {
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
