package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/**
 * The units that must have come in between two counts of the stock.
 *
 * @param doubt how far sales that are not known may put that off
 * @param corrections how far small corrections of the stock may
 * @param dailySales and how far the hour of an export
 */
record StockGain(double units, double doubt, double corrections, double dailySales) {
  /** Corrections of up to this share of the stock are usual. */
  private static final double CORRECTION = 0.02;

  /** Returns null unless both counts are known. */
  static @Nullable StockGain since(ItemReview then, Item item, LocalDate today) {
    double stock = stock(item);
    if (Double.isNaN(stock - then.stock())) {
      return null;
    }
    History history = item.history().filter(past -> past.start().isPresent()).orElse(null);
    LocalDate end = history == null ? then.day() : history.end().orElseThrow();
    LocalDate shown = end.isAfter(today) ? today : end.isBefore(then.day()) ? then.day() : end;
    Sold sold = history == null ? new Sold(0, 0, 0) : Sold.between(history, then.day(), shown);
    double rate =
        history == null
            ? then.row().dailyDemand()
            : Sold.recentRate(history, end.isAfter(today) ? today : end);
    double guessed = rate * ChronoUnit.DAYS.between(shown, today);
    // An empty shelf may have sold nothing, and so may a day that the history marks as unknown.
    double doubt =
        sold.cut()
            + (stock > 0 ? guessed / 4 + 2 * Math.sqrt(guessed) : guessed)
            + rate * Math.max(0, ChronoUnit.DAYS.between(then.day(), shown) - sold.knownDays());
    return new StockGain(
        stock - then.stock() + sold.units() + guessed,
        doubt,
        CORRECTION * Math.max(Math.abs(stock), Math.abs(then.stock())),
        rate);
  }

  static double stock(Item item) {
    return item.number(Term.ON_HAND).orElse(Double.NaN) - item.number(Term.BACKORDERS).orElse(0);
  }

  StockGain less(double known) {
    return new StockGain(units - known, doubt, corrections, dailySales);
  }

  double slack() {
    return doubt + corrections + dailySales;
  }

  /** Returns this gain as if both counts were made at the same hour. */
  StockGain sharp() {
    return new StockGain(units, doubt, corrections, 0);
  }

  /** A quantity is told from none only if it is well beyond the doubt, and the gain is near it. */
  boolean matches(double quantity) {
    return quantity > 4 * doubt / 3
        && Math.abs(units - quantity) <= Math.min(slack(), quantity / 4);
  }
}
