package org.safetystock.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.Backtester;
import org.safetystock.optimizer.simulation.RuleComparison;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.simulation.SimpleRule;
import org.safetystock.optimizer.simulation.Trace;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;

/**
 * The report of a backtest: feed it every row, then call {@link #finish}. Its totals count all
 * items. Rows are kept for the 5,000 costliest items and the first 500 that failed, and charts of
 * stock for the 300 costliest, which are replayed once more.
 */
public final class BacktestReport implements RowSink<BacktestRow> {
  private static final int MOST_CHARTED = 300;
  private static final int SERIES_OF_AN_ITEM = 8;
  private static final double BROKEN_PROMISE = 0.1;
  private static final String NOT_TESTED = "Not tested";
  private static final String AUTO = Method.AUTO.toString();

  private final Backtester backtester;
  private final Workers workers;
  private final OutputStream out;
  private final Shortlist<MethodRows, MethodRows> shortlist =
      new Shortlist<>(
          Comparator.<MethodRows>comparingDouble(c -> c.first().get(Score.ANNUAL_COST).orElse(-1))
              .thenComparingDouble(c -> c.score(Score.DEMAND)));
  private final List<BacktestRow> rowsOfOneItem = new ArrayList<>();

  private final Set<String> methodsOfPlans = new HashSet<>();
  private final Saving onAll = new Saving();
  private final Saving onCurrent = new Saving();
  private Presentation presentation = Presentation.PLAIN;

  private record Listed(MethodRows compared, boolean charted) {}

  private BacktestReport(Backtester backtester, Workers workers, OutputStream out) {
    this.backtester = backtester;
    this.workers = workers;
    this.out = out;
  }

  /**
   * Starts a report.
   *
   * @param out takes the page as UTF-8, and is left open
   * @param backtester the one that makes the rows
   * @param threads how many {@link #finish} may use, 1 or more; the page does not depend on it
   */
  public static BacktestReport to(OutputStream out, Backtester backtester, int threads) {
    return new BacktestReport(backtester, ItemTable.workers(threads), out);
  }

  /** Starts a report whose {@link #finish} works on the executor's threads, and starts none. */
  public static BacktestReport to(OutputStream out, Backtester backtester, Executor executor) {
    return new BacktestReport(backtester, Workers.on(executor), out);
  }

  /** Labels money with a code or a sign, and returns this report. */
  @Internal
  public BacktestReport inCurrency(String label) {
    presentation = Presentation.of(label);
    return this;
  }

  private String money(double amount) {
    return presentation.inMoney(Words.total(amount));
  }

  @Override
  public Runnable prepare(List<BacktestRow> rows) {
    return () -> rows.stream().filter(row -> !row.isTotal()).forEach(this::add);
  }

  private void add(BacktestRow row) {
    if (!rowsOfOneItem.isEmpty() && !rowsOfOneItem.get(0).item().equals(row.item())) {
      endItem();
    }
    rowsOfOneItem.add(row);
  }

  private void endItem() {
    String asked = rowsOfOneItem.get(0).item().flatMap(item -> item.text(Term.METHOD)).orElse(AUTO);
    String planned =
        rowsOfOneItem.stream()
            .map(BacktestRow::method)
            .filter(asked::equalsIgnoreCase)
            .findFirst()
            .orElse(AUTO);
    MethodRows compared = MethodRows.of(rowsOfOneItem, planned);
    rowsOfOneItem.clear();
    if (compared.first().error().isPresent()) {
      shortlist.addFailed(compared);
    } else {
      shortlist.add(compared);
      methodsOfPlans.add(planned);
      onAll.add(compared);
      if (!Double.isNaN(compared.score(MethodRows.CURRENT, Score.ITEMS))) {
        onCurrent.add(compared);
      }
    }
  }

  /**
   * Writes the page.
   *
   * @param totals those of the rows that were fed
   * @param messages what else the reader should know, such as how the files were read
   * @throws java.io.UncheckedIOException if the page cannot be written
   */
  public void finish(BacktestTotals totals, List<String> messages) {
    if (!rowsOfOneItem.isEmpty()) {
      endItem();
    }
    Map<String, Object> view = new HashMap<>();
    view.put("about", shortlist.tally("tested"));
    if (totals.tested() > 0) {
      view.putAll(overview(totals));
    }
    List<Supplier<Listed>> items = new ArrayList<>();
    for (MethodRows compared : shortlist.costliest()) {
      Listed listed = new Listed(compared, items.size() < MOST_CHARTED);
      items.add(() -> listed);
    }
    int series = SERIES_OF_AN_ITEM * Math.min(items.size(), MOST_CHARTED);
    shortlist.failed().forEach(compared -> items.add(() -> new Listed(compared, false)));
    String charted =
        totals.tested() > MOST_CHARTED
            ? " Stock over time is drawn for the " + MOST_CHARTED + " costliest items."
            : "";
    view.put("limit", (shortlist.limit("tested") + charted).strip());
    view.put(
        "items",
        new ItemTable<>(columns(), BacktestReport::filters, item -> itemView(item, series))
            .view(items, List.of(NOT_TESTED), workers));
    List<String> notes = new ArrayList<>(messages);
    totals
        .assumptions()
        .forEach(
            (note, count) -> notes.add(Words.sentence(note + " (" + Words.items(count) + ")")));
    view.put("messages", notes);
    view.put("hasMessages", !notes.isEmpty());
    Page.write("Inventory backtest", Page.fill("backtest", view), out);
  }

  /** The money comes first: against the user's own levels if there are any. */
  private Map<String, Object> overview(BacktestTotals totals) {
    // Items that ask for different methods have only the default one in common.
    String planned = methodsOfPlans.size() == 1 ? methodsOfPlans.iterator().next() : AUTO;
    MethodRows all = MethodRows.of(totals.rows(), planned);
    List<RuleComparison> comparisons =
        totals.comparisons().stream().filter(each -> each.method().equals(planned)).toList();
    boolean hasLevels = comparisons.stream().anyMatch(each -> each.rule() == SimpleRule.CURRENT);
    List<Tile> tiles = new ArrayList<>();
    comparisons.stream()
        .filter(each -> each.rule() == (hasLevels ? SimpleRule.CURRENT : SimpleRule.COVER))
        .forEach(each -> tiles.addAll((hasLevels ? onCurrent : onAll).tiles(each, this::money)));
    tiles.addAll(all.tiles(this::money));
    return Map.of(
        "tiles", tiles,
        "hasLevels", hasLevels,
        "hasHoldingCost", onAll.pricesHolding(),
        "rules", RuleTable.view(comparisons),
        "charts", all.charts(presentation).stream().map(Chart::view).toList(),
        "methods", all.table());
  }

  private static List<Column<Listed>> columns() {
    List<Column<MethodRows>> columns =
        List.of(
            Column.ofText("Item", compared -> compared.item().key().sku()),
            Column.ofText("Location", compared -> compared.item().key().location()),
            column("Annual cost", Score.ANNUAL_COST),
            costBy(MethodRows.TEXTBOOK),
            costBy(MethodRows.CURRENT),
            column("Service promised", Score.PROMISED_SERVICE_LEVEL),
            column("Service delivered", Score.DELIVERED_SERVICE_LEVEL),
            column("Cycles", Score.CYCLES),
            column("Fill rate", Score.DELIVERED_FILL_RATE),
            column("Units short", Score.UNITS_SHORT),
            column("Average stock", Score.AVERAGE_STOCK),
            Column.ofText(
                "Attention", compared -> compared.first().error().isPresent() ? NOT_TESTED : ""));
    return columns.stream().map(column -> column.from(Listed::compared)).toList();
  }

  private static Column<MethodRows> column(String name, Score score) {
    return Column.ofNumbers(name, score.kind(), compared -> compared.score(score));
  }

  private static Column<MethodRows> costBy(String method) {
    return Column.ofNumbers(
        "Cost by " + MethodRows.name(method),
        Column.Kind.MONEY,
        compared -> compared.score(method, Score.ANNUAL_COST));
  }

  private static List<String> filters(Listed item) {
    MethodRows compared = item.compared;
    if (compared.first().error().isPresent()) {
      return List.of(NOT_TESTED);
    }
    List<String> filters = new ArrayList<>();
    if (compared.score(Score.PROMISED_SERVICE_LEVEL) - compared.score(Score.DELIVERED_SERVICE_LEVEL)
        > BROKEN_PROMISE) {
      filters.add("Over 10 points below the promise");
    }
    for (String other : List.of(MethodRows.TEXTBOOK, MethodRows.CURRENT)) {
      if (!Double.isNaN(compared.score(Score.ANNUAL_COST_SHORTAGE))
          && compared.score(Score.ANNUAL_COST) > compared.score(other, Score.ANNUAL_COST)) {
        filters.add("Dearer than " + MethodRows.name(other));
      }
    }
    return filters;
  }

  private String itemView(Listed listed, int seriesOfPage) {
    MethodRows compared = listed.compared;
    Map<String, Object> view = ItemView.heading(compared.item(), compared.first().notes());
    if (compared.first().error().isPresent()) {
      view.put("warning", NOT_TESTED + ": " + compared.first().error().get());
      return Page.fill("replay", view);
    }
    view.put("tiles", compared.tiles(this::money));
    view.put("methods", compared.table());
    if (listed.charted) {
      view.put("charts", stockCharts(compared.first(), seriesOfPage).map(Chart::view).toList());
    } else {
      view.put(
          "warning",
          "To see this item's stock over time, backtest a list of "
              + MOST_CHARTED
              + " items or fewer.");
    }
    return Page.fill("replay", view);
  }

  /** The last method is the rule to beat: the current level, or else the textbook's. */
  private Stream<Chart> stockCharts(BacktestRow row, int seriesOfPage) {
    Item item = row.item().orElseThrow();
    List<Trace> traces = backtester.traceOf(row);
    return IntStream.range(0, traces.size())
        .filter(i -> traces.get(i).method().equals(row.method()) || i == traces.size() - 1)
        .mapToObj(i -> StockChart.of(traces.get(i), item.history().orElseThrow(), seriesOfPage));
  }
}
