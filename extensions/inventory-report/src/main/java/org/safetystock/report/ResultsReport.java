package org.safetystock.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.track.ResultTable;
import org.safetystock.optimizer.track.ResultTally;
import org.safetystock.optimizer.track.Results;
import org.safetystock.optimizer.track.Results.By;

/** What the placed plans came to, as a page. */
@Internal
@SuppressWarnings("exports")
public final class ResultsReport {
  private ResultsReport() {}

  /** Writes the page as UTF-8, and leaves {@code out} open. */
  public static void write(Results results, Presentation presentation, OutputStream out) {
    List<ResultTally> months = results.rows(By.MONTH);
    List<String> names = months.stream().map(ResultTally::name).toList();
    Function<String, List<Double>> monthly =
        name ->
            months.stream()
                .map(ResultTable.column(name)::number)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toList();
    Function<String, String> total =
        name ->
            Rounded.of(
                ResultTable.column(name).number(results.total()), ResultTable.column(name).kind());
    List<Tile> tiles =
        List.of(
            new Tile(
                "Served from stock",
                total.apply("achieved_fill_rate"),
                "of units, estimated; promised " + total.apply("promised_fill_rate")),
            new Tile(
                "Forecast error",
                total.apply("error_share"),
                "of sales; the recent average's is " + total.apply("average_error_share")),
            new Tile("Average stock", presentation.inMoney(total.apply("stock_value")), "at cost"),
            new Tile(
                "Delivered on time",
                total.apply("on_time"),
                "of " + total.apply("deliveries") + " order lines"));
    List<Chart> charts = new ArrayList<>();
    if (!total.apply("sold").isEmpty()) {
      charts.add(
          new Chart("Promised and achieved")
              .x("Month", names)
              .y("Units served from stock", Chart.Scale.SHARE)
              .add("Promised", Chart.Style.BARS, monthly.apply("promised_fill_rate"))
              .add("Achieved", Chart.Style.BARS, monthly.apply("achieved_fill_rate"))
              .caption("Lost sales are estimated."));
      charts.add(
          new Chart("Forecast error")
              .x("Month", names)
              .y("Share of sales", Chart.Scale.SHARE)
              .add("The plan", Chart.Style.BARS, monthly.apply("error_share"))
              .add("The recent average", Chart.Style.BARS, monthly.apply("average_error_share")));
    }
    if (results.stockValues().size() > 1) {
      charts.add(
          new Chart("Stock value")
              .x(
                  "Day of the plan",
                  Chart.Scale.DAY,
                  results.stockValues().keySet().stream()
                      .map(day -> (double) day.toEpochDay())
                      .toList())
              .y(presentation.inCurrency("Value"), Chart.Scale.NUMBER)
              .line("Stock value", List.copyOf(results.stockValues().values())));
    }
    List<Map<String, Object>> sections = new ArrayList<>();
    for (ResultTable table : ResultTable.all(presentation)) {
      List<Map<String, Object>> grids =
          Stream.of(By.MONTH, By.SUPPLIER, By.CLASS)
              .filter(by -> !table.filled(results.rows(by)).isEmpty())
              .map(
                  by ->
                      GridView.of(
                          "",
                          Column.ofText("By " + by, ResultTally::name),
                          table.columns(),
                          table.filled(results.rows(by))))
              .toList();
      if (!grids.isEmpty()) {
        sections.add(Map.of("heading", table.title(), "legend", table.legend(), "grids", grids));
      }
    }
    Page.write(
        "Results",
        Page.fill(
            "results",
            Map.of(
                "warnings",
                results.warnings(),
                "tiles",
                tiles.stream().filter(tile -> !tile.value().isEmpty()).toList(),
                "charts",
                charts.stream().map(Chart::view).toList(),
                "sections",
                sections)),
        out);
  }
}
