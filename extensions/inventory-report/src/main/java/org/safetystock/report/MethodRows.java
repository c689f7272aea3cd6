package org.safetystock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/**
 * A backtest's rows for one item, or its totals: one row for each method, the planner's own first.
 */
record MethodRows(List<BacktestRow> rows) {
  static final String TEXTBOOK = "textbook";
  static final String CURRENT = Term.CURRENT_LEVEL.toString();

  private static final List<Column<BacktestRow>> COLUMNS =
      List.of(
          column("Annual cost", Score.ANNUAL_COST),
          column("Holding", Score.ANNUAL_COST_HOLDING),
          column("Shortage", Score.ANNUAL_COST_SHORTAGE),
          column("Ordering", Score.ANNUAL_COST_ORDERING),
          column("Service promised", Score.PROMISED_SERVICE_LEVEL),
          column("Service delivered", Score.DELIVERED_SERVICE_LEVEL),
          column("Fill rate promised", Score.PROMISED_FILL_RATE),
          column("Fill rate delivered", Score.DELIVERED_FILL_RATE),
          column("Average stock", Score.AVERAGE_STOCK),
          column("Cycles", Score.CYCLES),
          Column.ofNumbers(
              "Items",
              Column.Kind.COUNT,
              row -> row.isTotal() ? score(row, Score.ITEMS) : Double.NaN));

  private static Column<BacktestRow> column(String name, Score score) {
    return Column.ofNumbers(name, score.kind(), row -> score(row, score));
  }

  private static double score(BacktestRow row, Score score) {
    return row.get(score).orElse(Double.NaN);
  }

  static String name(String method) {
    return method.equals(TEXTBOOK) ? "textbook rule" : method.replace('_', ' ');
  }

  BacktestRow first() {
    return rows.get(0);
  }

  Item item() {
    return first().item().orElseThrow();
  }

  /** Returns a score of the first method; NaN if it has none. */
  double score(Score score) {
    return score(first(), score);
  }

  /** Returns a score of the named method; NaN if it has none, or did not compete. */
  double score(String method, Score score) {
    return rows.stream()
        .filter(row -> row.method().equals(method))
        .mapToDouble(row -> score(row, score))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Returns the first method's figures. */
  List<Tile> tiles() {
    String by = "by " + name(first().method());
    List<Tile> tiles = new ArrayList<>();
    tiles.add(
        new Tile(
            "Service promised", words(Score.PROMISED_SERVICE_LEVEL), "of cycles without shortage"));
    tiles.add(
        new Tile(
            "Service delivered",
            words(Score.DELIVERED_SERVICE_LEVEL),
            "of " + Words.counted((long) score(Score.CYCLES), "cycle")));
    tiles.add(
        new Tile(
            "Fill rate delivered", words(Score.DELIVERED_FILL_RATE), "of units served from stock"));
    double cost = score(Score.ANNUAL_COST);
    tiles.add(
        Double.isNaN(cost)
            ? new Tile("Average stock", words(Score.AVERAGE_STOCK), "units, " + by)
            : new Tile("Annual cost", Words.total(cost), by));
    for (String other : List.of(TEXTBOOK, CURRENT)) {
      double change = cost / score(other, Score.ANNUAL_COST) - 1;
      // Without a price on shortage, whoever holds too little would look cheap.
      if (Double.isFinite(change + score(Score.ANNUAL_COST_SHORTAGE))
          && !first().isTotal()
          && score(other, Score.ITEMS) == score(Score.ITEMS)) {
        tiles.add(
            new Tile(
                other.equals(CURRENT) ? "Against today" : "Against textbook",
                Rounded.share(Math.abs(change)) + (change > 0 ? " more" : " less"),
                "cost than by the " + name(other)));
      }
    }
    tiles.removeIf(tile -> tile.value().isEmpty());
    return tiles;
  }

  private String words(Score score) {
    return Rounded.of(score(score), score.kind());
  }

  /** Returns the values of the template {@code grid}. */
  Map<String, Object> table() {
    List<Column<BacktestRow>> known =
        COLUMNS.stream()
            .filter(column -> rows.stream().anyMatch(row -> !Double.isNaN(column.number(row))))
            .toList();
    return GridView.of(
        "All methods", Column.ofText("Method", row -> name(row.method())), known, rows);
  }

  /** Returns the charts of service and of cost, or of stock where nothing has a price. */
  List<Chart> charts() {
    List<BacktestRow> alike =
        rows.stream().filter(row -> score(row, Score.ITEMS) == score(Score.ITEMS)).toList();
    String caption =
        alike.size() == rows.size()
            ? ""
            : "Methods tested on only some items are in the table below. ";
    Chart service =
        byMethod("Promised against delivered service", alike)
            .y("Cycles without shortage (%)", Chart.Scale.SHARE)
            .caption(caption.strip());
    addBars(service, "Promised", alike, Score.PROMISED_SERVICE_LEVEL);
    addBars(service, "Delivered", alike, Score.DELIVERED_SERVICE_LEVEL);
    if (Double.isNaN(score(Score.ANNUAL_COST))) {
      Chart stock =
          byMethod("Stock by method", alike)
              .y("Average stock (units)", Chart.Scale.NUMBER)
              .caption(caption + "In units: give a holding cost to see money.");
      addBars(stock, "Average stock", alike, Score.AVERAGE_STOCK);
      return List.of(service, stock);
    }
    Chart cost =
        byMethod("Cost by method", alike)
            .y("Annual cost (money)", Chart.Scale.NUMBER)
            .caption(
                caption
                    + (alike.stream().allMatch(row -> row.get(Score.ANNUAL_COST_SHORTAGE).isEmpty())
                        ? "Shortage has no price here, so a method that holds too little looks cheap."
                        : ""));
    addBars(cost, "Annual cost", alike, Score.ANNUAL_COST);
    return List.of(service, cost);
  }

  private static Chart byMethod(String title, List<BacktestRow> rows) {
    return new Chart(title).x("Method", rows.stream().map(row -> name(row.method())).toList());
  }

  private static void addBars(Chart chart, String label, List<BacktestRow> rows, Score score) {
    List<Double> values = rows.stream().map(row -> score(row, score)).toList();
    chart.bars(
        label,
        values,
        values.stream()
            .map(
                value ->
                    Rounded.of(
                        value,
                        score.kind() == Column.Kind.MONEY ? Column.Kind.UNITS : score.kind()))
            .toList());
  }
}
