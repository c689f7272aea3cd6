package org.safetystock.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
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
    Map<String, Object> view =
        Map.of(
            "warnings",
            results.warnings(),
            "tiles",
            tiles(results, presentation),
            "charts",
            charts(results, presentation).stream().map(Chart::view).toList(),
            "sections",
            sections(results, presentation));
    Page.write("Results", Page.fill("results", view), out);
  }

  private static List<Tile> tiles(Results results, Presentation presentation) {
    Function<String, String> total =
        name ->
            Rounded.of(
                ResultTable.column(name).number(results.total()), ResultTable.column(name).kind());
    return Stream.of(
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
                "of " + total.apply("deliveries") + " order lines"))
        .filter(tile -> !tile.value().isEmpty())
        .toList();
  }

  private static List<Chart> charts(Results results, Presentation presentation) {
    List<Chart> charts = new ArrayList<>();
    byMonth(
            "Served from stock, with lost sales estimated",
            results,
            "Promised",
            "promised_fill_rate",
            "Achieved",
            "achieved_fill_rate")
        .ifPresent(charts::add);
    byMonth(
            "Forecast error",
            results,
            "The plan",
            "error_share",
            "The recent average",
            "average_error_share")
        .ifPresent(charts::add);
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
    return charts;
  }

  /** Two columns side by side, for the months that have the second. */
  private static Optional<Chart> byMonth(
      String title, Results results, String label, String column, String otherLabel, String other) {
    List<ResultTally> months =
        results.rows(By.MONTH).stream()
            .filter(month -> Double.isFinite(ResultTable.column(other).number(month)))
            .toList();
    Chart chart =
        new Chart(title)
            .x("Month", months.stream().map(ResultTally::name).toList())
            .y("Share of units", Chart.Scale.SHARE);
    BiConsumer<String, String> add =
        (name, figure) -> {
          List<Double> shares = months.stream().map(ResultTable.column(figure)::number).toList();
          chart.bars(
              name,
              shares,
              shares.stream()
                  .map(share -> months.size() > 6 ? "" : Rounded.of(share, Column.Kind.SHARE))
                  .toList());
        };
    add.accept(label, column);
    add.accept(otherLabel, other);
    return months.isEmpty() ? Optional.empty() : Optional.of(chart);
  }

  private static List<Map<String, Object>> sections(Results results, Presentation presentation) {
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
    return sections;
  }
}
