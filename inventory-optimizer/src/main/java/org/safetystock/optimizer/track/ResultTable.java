package org.safetystock.optimizer.track;

import java.util.List;
import java.util.stream.Stream;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.Column;

/** One question that the results answer, with its columns under headings in a buyer's words. */
public record ResultTable(String title, String legend, List<Column<ResultTally>> columns) {
  /** Returns the tables; amounts of money are headed with the currency. */
  public static List<ResultTable> all(Presentation presentation) {
    return List.of(
        of(
            "Forecasts",
            "Each plan's forecast against what sold in the time that its order had to cover. A bias above 0 is a forecast that was too high. The average is that of the eight weeks before the plan.",
            "forecast=Forecast",
            "sold=Sold",
            "bias=Bias",
            "error_share=Error",
            "average_bias=Average's bias",
            "average_error_share=Average's error"),
        of(
            "Availability and stock",
            "Shares of the units wanted that found stock. No file shows a lost sale, so those are estimated from the days that end with an empty shelf; where single large orders are lost, more is lost than this. The stock is the mean over the plans' days.",
            "promised_fill_rate=Promised",
            "achieved_fill_rate=Achieved",
            "estimated_lost_sales=Lost, estimated",
            "days_in_stock=Days in stock",
            "stock_value=" + presentation.inCurrency("Stock value")),
        of(
            "Deliveries",
            "Order lines that were complete by the day first due. One that only seems received gets the day nearest to that which the plans allow, so mark receipts for exact figures.",
            "deliveries=Lines",
            "on_time=On time",
            "days_late=Days late, if late"),
        of(
            "Your own quantities",
            "How often a typed quantity did better or worse than the plan's, weighing units short against units left over as the plan's service level does.",
            "own_quantity_better=Better",
            "own_quantity_worse=Worse"));
  }

  private static ResultTable of(String title, String legend, String... headings) {
    return new ResultTable(
        title,
        legend,
        Stream.of(headings)
            .map(pair -> pair.split("=", 2))
            .map(pair -> column(pair[0]).named(pair[1]))
            .toList());
  }

  /** Returns one of the {@link ResultTally#columns} by its name. */
  public static Column<ResultTally> column(String name) {
    return ResultTally.columns("").stream()
        .filter(column -> column.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns those of some rows that have something to show here. */
  public List<ResultTally> filled(List<ResultTally> rows) {
    return rows.stream()
        .filter(row -> columns.stream().anyMatch(column -> Math.abs(column.number(row)) > 0))
        .toList();
  }
}
