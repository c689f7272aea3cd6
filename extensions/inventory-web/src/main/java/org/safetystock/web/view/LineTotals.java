package org.safetystock.web.view;

import org.safetystock.service.PlanEntry;

/** The counts and sums of some lines. A sum is NaN while no line has its figure. */
final class LineTotals {
  int due;
  int unpriced;
  int exceptions;
  int failed;
  boolean knowsStock;
  double orderValue = Double.NaN;
  double stockValue = Double.NaN;

  void add(PlanEntry line) {
    if (line.isDue()) {
      due++;
      unpriced += Double.isNaN(line.value()) ? 1 : 0;
      orderValue = plus(orderValue, line.value());
    }
    exceptions += line.isException() ? 1 : 0;
    failed += line.failed() ? 1 : 0;
    knowsStock |= !Double.isNaN(line.order());
    stockValue = plus(stockValue, line.stockValue());
  }

  private static double plus(double sum, double figure) {
    return !Double.isFinite(figure) ? sum : Double.isNaN(sum) ? figure : sum + figure;
  }
}
