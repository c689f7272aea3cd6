package org.safetystock.optimizer.track;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Column.Kind;

/** What the placed plans of an item, a month, a supplier or a class came to. */
public final class ResultTally {
  final String name;
  final String location;
  double plans;
  double forecast;
  double sold;
  double error;
  double average;
  double averageError;

  /**
   * Over the days between plans: the demand, what found no stock, and the demand times the promise.
   */
  double wanted;

  double daysWalked;
  double daysEmpty;
  double waited;
  double lost;
  double promisedFor;
  double promised;
  double deliveries;
  double onTime;
  double daysLate;
  double ownBetter;
  double ownWorse;
  private double stockValue;
  private double days;
  private @Nullable LocalDate lastDay;

  ResultTally(String name, String location) {
    this.name = name;
    this.location = location;
  }

  /** The days come in order. */
  void addStock(LocalDate day, double value) {
    if (!Double.isNaN(value)) {
      days += day.equals(lastDay) ? 0 : 1;
      lastDay = day;
      stockValue += value;
    }
  }

  /** Returns the item's sku, or the group's name. */
  public String name() {
    return name;
  }

  /** Returns the columns; the first, which names the row, has this header. */
  public static List<Column<ResultTally>> columns(String first) {
    return List.of(
        Column.ofText(first, row -> row.name),
        Column.ofText("location", row -> row.location),
        Column.ofNumbers("plans", Kind.COUNT, row -> row.plans),
        Column.ofNumbers("forecast", Kind.UNITS, row -> row.plans == 0 ? Double.NaN : row.forecast),
        Column.ofNumbers("sold", Kind.UNITS, row -> row.plans == 0 ? Double.NaN : row.sold),
        Column.ofNumbers("bias", Kind.SHARE, row -> (row.forecast - row.sold) / row.sold),
        Column.ofNumbers("error_share", Kind.SHARE, row -> row.error / row.sold),
        Column.ofNumbers("average_bias", Kind.SHARE, row -> (row.average - row.sold) / row.sold),
        Column.ofNumbers("average_error_share", Kind.SHARE, row -> row.averageError / row.sold),
        Column.ofNumbers("promised_fill_rate", Kind.SHARE, row -> row.promised / row.promisedFor),
        Column.ofNumbers(
            "achieved_fill_rate", Kind.SHARE, row -> 1 - (row.waited + row.lost) / row.wanted),
        Column.ofNumbers(
            "estimated_lost_sales", Kind.UNITS, row -> row.wanted == 0 ? Double.NaN : row.lost),
        Column.ofNumbers("days_in_stock", Kind.SHARE, row -> 1 - row.daysEmpty / row.daysWalked),
        Column.ofNumbers("stock_value", Kind.MONEY, row -> row.stockValue / row.days),
        Column.ofNumbers("deliveries", Kind.COUNT, row -> row.deliveries),
        Column.ofNumbers("on_time", Kind.SHARE, row -> row.onTime / row.deliveries),
        Column.ofNumbers(
            "days_late", Kind.NUMBER, row -> row.daysLate / (row.deliveries - row.onTime)),
        Column.ofNumbers("own_quantity_better", Kind.COUNT, row -> row.ownBetter),
        Column.ofNumbers("own_quantity_worse", Kind.COUNT, row -> row.ownWorse));
  }
}
