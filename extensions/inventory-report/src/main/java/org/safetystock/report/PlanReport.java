package org.safetystock.report;

import java.io.OutputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.Appendix;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.SupplierTotals;
import org.safetystock.optimizer.run.Workers;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;

/**
 * The report of a planned catalogue: feed it every plan, then call {@link #finish}. Its totals and
 * curves count all items. Rows and charts are kept for the 5,000 costliest items and the first 500
 * that failed, so memory does not grow with the catalogue.
 */
public final class PlanReport implements RowSink<Plan> {
  /**
   * A plan without its demand law, which may hold many thousands of draws. The few that reach the
   * page are planned again.
   */
  private record Candidate(
      ItemKey key,
      Supplier<Plan> recipe,
      double annualCost,
      double cycleCost,
      double annualDemand) {
    static Candidate of(Plan plan) {
      return new Candidate(
          plan.item().key(),
          plan.recipe(),
          // An item without demand costs 0 on any terms, and must not outrank unpriced ones.
          plan.get(Figure.ANNUAL_COST).orElse(0),
          plan.get(Figure.CYCLE_COST).orElse(0),
          plan.get(Figure.ANNUAL_DEMAND).orElseThrow());
    }
  }

  private final Presentation presentation;
  private final Workers workers;
  private final OutputStream out;
  private final Shortlist<Candidate, Plan> shortlist =
      new Shortlist<>(
          Comparator.comparingDouble(Candidate::annualCost)
              .thenComparingDouble(Candidate::cycleCost)
              .thenComparingDouble(Candidate::annualDemand));

  private final SupplierTotals suppliers = new SupplierTotals();
  private final Set<String> levelNames = new HashSet<>();
  private final ServiceCurve curve = new ServiceCurve();
  private final List<Map<String, Object>> appendices = new ArrayList<>();
  private final Headline.OnHand onHand = new Headline.OnHand();
  private @Nullable LocalDate day;

  private PlanReport(Presentation presentation, Workers workers, OutputStream out) {
    this.presentation = presentation;
    this.workers = workers;
    this.out = out;
  }

  /**
   * Starts a report.
   *
   * @param out takes the page as UTF-8, and is left open
   * @param planner the one that makes the plans
   * @param threads how many {@link #finish} may use, 1 or more; the page does not depend on it
   */
  public static PlanReport to(OutputStream out, Planner planner, int threads) {
    return of(out, Presentation.PLAIN, threads);
  }

  /** Starts a report with a currency, the user's own columns or a comparison. */
  @Internal
  public static PlanReport of(OutputStream out, Presentation presentation, int threads) {
    return new PlanReport(presentation, ItemTable.workers(threads), out);
  }

  /** Starts a report whose {@link #finish} works on the executor's threads, and starts none. */
  public static PlanReport to(OutputStream out, Planner planner, Executor executor) {
    return new PlanReport(Presentation.PLAIN, Workers.on(executor), out);
  }

  @Override
  public Runnable prepare(List<Plan> plans) {
    Runnable addToCurve = curve.prepare(plans);
    return () -> {
      addToCurve.run();
      plans.forEach(this::count);
    };
  }

  private void count(Plan plan) {
    suppliers.add(plan);
    onHand.add(plan);
    day = day == null ? plan.item().asOf().orElse(null) : day;
    if (plan.error().isEmpty()) {
      shortlist.add(Candidate.of(plan));
      levelNames.add(Words.levelName(plan));
    } else {
      shortlist.addFailed(plan);
    }
  }

  /** Adds a table, before {@link #finish}. Its first column is text, and the others are numbers. */
  @Internal
  public <R> void add(Appendix<R> appendix) {
    List<Column<R>> numbers = appendix.columns().subList(1, appendix.columns().size());
    boolean isMoney = numbers.stream().allMatch(column -> column.kind() == Column.Kind.MONEY);
    // Cents would push a year's months off the page.
    boolean isLarge =
        isMoney
            && appendix.rows().stream()
                .anyMatch(row -> numbers.stream().anyMatch(column -> column.number(row) >= 10_000));
    Map<String, Object> view =
        GridView.of(
            isMoney ? presentation.inCurrency(appendix.title()) : appendix.title(),
            appendix.columns().get(0),
            isLarge ? numbers.stream().map(PlanReport::withoutCents).toList() : numbers,
            appendix.rows());
    view.put("remarks", String.join(" ", appendix.remarks()));
    appendices.add(view);
  }

  private static <R> Column<R> withoutCents(Column<R> money) {
    return Column.ofNumbers(money.name(), Column.Kind.UNITS, row -> Math.rint(money.number(row)));
  }

  /**
   * Writes the page.
   *
   * @param summary the totals of the plans that were fed
   * @param messages what else the reader should know, such as how the files were read
   * @throws java.io.UncheckedIOException if the page cannot be written
   */
  public void finish(Summary summary, List<String> messages) {
    List<Supplier<Plan>> plans = new ArrayList<>();
    Map<ItemKey, Integer> places = new HashMap<>();
    for (Candidate kept : shortlist.costliest()) {
      places.put(kept.key, plans.size());
      plans.add(kept.recipe);
    }
    shortlist.failed().forEach(plan -> plans.add(() -> plan));
    Map<String, Object> view = new HashMap<>();
    String budget = summary.lines().get("Budget");
    view.put(
        "about",
        (day == null ? "" : day + " · ")
            + shortlist.tally("planned")
            + (budget == null ? "" : " · Budget " + budget));
    List<Tile> tiles = new Headline(summary, presentation).tiles(onHand, curve.meanService());
    view.put("tiles", tiles.stream().filter(tile -> !tile.value().isEmpty()).toList());
    view.put("missing", Headline.missing(tiles));
    view.put("warnings", summary.warnings());
    view.put("worklists", Worklists.view(suppliers, summary, places, presentation));
    view.put("charts", curve.charts(summary.planned()).stream().map(Chart::view).toList());
    view.put("appendices", appendices);
    view.put("limit", shortlist.limit("planned"));
    view.put(
        "items",
        new PlanTable(summary, presentation)
            .view(plans, levelNames, suppliers.largestFirst(), workers));
    List<String> notes =
        messages.stream().filter(text -> !summary.warnings().contains(text)).toList();
    view.put("messages", notes);
    view.put("hasMessages", !notes.isEmpty());
    view.put(
        "reasons",
        summary.alertCounts().keySet().stream()
            .map(code -> Map.of("label", code.label(), "meaning", code.action()))
            .toList());
    Page.write("Inventory plan", Page.fill("plan", view), out);
  }
}
