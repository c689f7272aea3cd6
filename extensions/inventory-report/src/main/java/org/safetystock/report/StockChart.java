package org.safetystock.report;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.simulation.Trace;

/** An item's stock over time under one method, with its orders and shortages. */
final class StockChart {
  private StockChart() {}

  static Chart of(Trace trace, History history, int seriesOfPage) {
    int first = trace.firstPeriod();
    TimeAxis time = new TimeAxis(history, first, seriesOfPage, 1);
    double[] stock = trace.stock();
    double[] level = trace.level();
    double[] shortage = trace.shortage();
    double[] ordered = trace.ordered();
    String caption =
        "Stock below zero is owed to customers. The replay opens with the level on hand and any order then due; the scores leave out its first "
            + Words.counted(trace.firstScoredPeriod() - first, history.period().toString())
            + "."
            + (time.isGrouped()
                ? " Each point spans "
                    + time.span()
                    + ": its lowest stock, and all its orders and shortages."
                : "");
    return time.chart("Stock over time: " + MethodRows.name(trace.method()), Optional.empty(), 0)
        .y("Units", Chart.Scale.NUMBER)
        .line("Stock", time.values(i -> stock[i - first], StockChart::lowest))
        .add(
            "Level in force",
            Chart.Style.STEPS,
            time.values(i -> level[i - first], StockChart::lowest))
        .add("Short", Chart.Style.BARS, time.values(i -> shortage[i - first], StockChart::total))
        .add("Ordered", Chart.Style.PINS, time.values(i -> ordered[i - first], StockChart::total))
        .caption(caption);
  }

  private static double lowest(DoubleStream values) {
    return values.filter(Double::isFinite).min().orElse(Double.NaN);
  }

  private static double total(DoubleStream values) {
    return values.filter(Double::isFinite).reduce(Double::sum).orElse(Double.NaN);
  }
}
