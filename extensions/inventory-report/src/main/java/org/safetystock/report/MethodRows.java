package org.safetystock.report;

import static org.safetystock.optimizer.simulation.BacktestRow.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.simulation.SimpleRule;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** A backtest's rows for one item, or its totals: the plan's first, then the rules'. */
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

  private static double score(BacktestRow row, Score score) {
    return row.get(score).orElse(Double.NaN);
  }

  /** Keeps the rows that a buyer can act on: the plan's, and those of the rules to beat. */
  static MethodRows of(List<BacktestRow> all, String planned) {
    List<BacktestRow> kept =
        all.stream()
            .filter(row -> List.of(planned, TEXTBOOK, CURRENT).contains(row.method()))
            .toList();
    return new MethodRows(kept.isEmpty() ? List.copyOf(all) : kept);
  }

  static String name(String method) {
    return method.equals(TEXTBOOK)
        ? name(SimpleRule.TEXTBOOK)
        : method.equals(CURRENT) ? name(SimpleRule.CURRENT) : "this plan";
  }

  static String name(SimpleRule rule) {
    return switch (rule) {
      case COVER -> "a rule of thumb";
      case TEXTBOOK -> "the textbook rule";
      case CURRENT -> "your levels";
    };
  }

  private static String title(BacktestRow row) {
    return Words.capitalised(name(row.method()));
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
  List<Tile> tiles(DoubleFunction<String> money) {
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
            : new Tile("Annual cost", money.apply(cost), by));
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
                "cost than by " + name(other)));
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
        "Side by side", Column.ofText("Ordering by", MethodRows::title), known, rows);
  }

  /** Returns the charts of service and of cost, or of what can be compared without prices. */
  List<Chart> charts(Presentation presentation) {
    List<BacktestRow> alike =
        rows.stream().filter(row -> score(row, Score.ITEMS) == score(Score.ITEMS)).toList();
    String caption =
        alike.size() == rows.size()
            ? ""
            : "Your levels cover only some items, and are in the table below. ";
    Chart service =
        promiseKept("service", alike, Score.PROMISED_SERVICE_LEVEL, Score.DELIVERED_SERVICE_LEVEL)
            .y("Cycles without shortage (%)", Chart.Scale.SHARE)
            .caption(caption.strip());
    if (Double.isNaN(score(Score.ANNUAL_COST))) {
      Chart stock =
          byMethod("Average stock", alike)
              .y("Average stock (units)", Chart.Scale.NUMBER)
              .caption(caption + "In units: give a holding cost to see money.");
      addBars(stock, "Average stock", alike, Score.AVERAGE_STOCK);
      return List.of(service, stock);
    }
    // Without a price on shortage, whoever holds too little would look cheap.
    if (Double.isNaN(score(Score.ANNUAL_COST_SHORTAGE))) {
      return List.of(
          service,
          promiseKept("fill rate", alike, Score.PROMISED_FILL_RATE, Score.DELIVERED_FILL_RATE)
              .y("Units served from stock (%)", Chart.Scale.SHARE)
              .caption(caption.strip()));
    }
    Chart cost =
        byMethod("Cost of a year", alike)
            .y(presentation.inCurrency("Annual cost"), Chart.Scale.NUMBER)
            .caption(caption.strip());
    addBars(cost, "Annual cost", alike, Score.ANNUAL_COST);
    return List.of(service, cost);
  }

  private static Chart promiseKept(
      String measure, List<BacktestRow> rows, Score promised, Score delivered) {
    Chart chart = byMethod("Promised against delivered " + measure, rows);
    addBars(chart, "Promised", rows, promised);
    addBars(chart, "Delivered", rows, delivered);
    return chart;
  }

  private static Chart byMethod(String title, List<BacktestRow> rows) {
    return new Chart(title).x("Ordering by", rows.stream().map(MethodRows::title).toList());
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
