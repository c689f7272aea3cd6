package org.safetystock.optimizer.demand;

import java.util.List;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.OrderLines;

/**
 * How a history stands against the article's limits. A figure that cannot be told is NaN.
 *
 * @param gamma the sd over the mean
 * @param normalityP the p-value of a χ² test of normality
 * @param autocorrelation the correlation of each period with the next
 * @param drift the change along a fitted line from the first period to the last, over the mean
 * @param pattern smooth, erratic, intermittent or lumpy; empty if nothing was sold
 * @param ordersPerPeriod invoice lines a period
 * @param largestOrderShare the largest line's share of all units
 * @param breaches the article's limits that do not hold, each in a few plain words
 */
public record Diagnostics(
    double gamma,
    double normalityP,
    double autocorrelation,
    double drift,
    String pattern,
    double ordersPerPeriod,
    double largestOrderShare,
    List<String> breaches) {
  /** The article's formula holds up to this sd over the mean. */
  public static final double GREATEST_GAMMA = 0.4;

  static final String TOO_VARIABLE = "sd is over 0.4 of the mean";

  static Diagnostics of(History history, Moments moments) {
    double gamma = moments.sd() / moments.mean();
    return new Diagnostics(
        gamma,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        "",
        history
            .orderLines()
            .map(lines -> (double) lines.count() / moments.count())
            .orElse(Double.NaN),
        history.orderLines().map(OrderLines::largestShare).orElse(Double.NaN),
        gamma > GREATEST_GAMMA ? List.of(TOO_VARIABLE) : List.of());
  }
}
