package org.safetystock.web.view;

import com.google.common.collect.Ordering;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.report.ReportParts;
import org.safetystock.service.PlanEntry;
import org.safetystock.service.StoredPlan;
import org.safetystock.web.folder.EditsFile;
import org.safetystock.web.work.Workspace;

/**
 * A page of the plan's lines with its totals, or one item. Numbers are spelled as in the report.
 */
public final class PlanView {
  private static final int PAGE = 50;

  private final StoredPlan plan;
  private final List<String> warnings;
  private final EditsFile edits;
  private final FileNames names;

  public PlanView(Workspace workspace) {
    synchronized (workspace) {
      this.plan = workspace.shown();
      this.warnings = workspace.planning().orElseThrow().warnings();
      this.edits = new EditsFile(workspace.folder());
      this.names = new FileNames(workspace.folder());
    }
  }

  public Map<String, Object> list(ListQuery query) {
    ListQuery.Found found =
        query.find(plan.entries(), line -> edits.has(line.key()) && !edited(line).isEmpty());
    int pages = Math.max(1, (found.lines().size() + PAGE - 1) / PAGE);
    int page = Math.max(0, Math.min(query.page(), pages - 1));
    List<PlanEntry> first = Ordering.from(query.order()).leastOf(found.lines(), (page + 1) * PAGE);
    Map<String, Object> view = totals();
    view.put("counts", found.counts());
    view.put("kinds", found.kinds());
    view.put("page", page);
    view.put("pages", pages);
    view.put("rows", first.stream().skip((long) page * PAGE).map(this::row).toList());
    return view;
  }

  private Map<String, Object> totals() {
    LineTotals all = new LineTotals();
    Map<String, LineTotals> bySupplier = new HashMap<>();
    for (PlanEntry line : plan.entries()) {
      all.add(line);
      if (line.isDue() || line.isException()) {
        bySupplier.computeIfAbsent(line.supplier(), any -> new LineTotals()).add(line);
      }
    }
    Map<String, Object> view = new HashMap<>();
    view.put("day", plan.day());
    view.put("items", plan.entries().size());
    view.put("due", all.due);
    view.put("knowsStock", all.knowsStock);
    view.put("exceptions", all.exceptions);
    view.put("failed", all.failed);
    view.put("orderValue", money(all.orderValue));
    view.put("unpriced", all.unpriced);
    view.put("stockValue", money(all.stockValue));
    view.put("oldQuantities", edits.oldQuantities(plan.day()));
    view.put("warnings", names.in(warnings));
    view.put("suppliers", suppliers(bySupplier));
    return view;
  }

  /** The largest order first. */
  private List<Map<String, Object>> suppliers(Map<String, LineTotals> bySupplier) {
    return bySupplier.entrySet().stream()
        .sorted(
            Map.Entry.<String, LineTotals>comparingByValue(
                    Comparator.comparingDouble(totals -> -totals.orderValue))
                .thenComparing(Map.Entry.comparingByKey()))
        .map(
            order ->
                Map.<String, Object>of(
                    "name",
                    order.getKey(),
                    "items",
                    order.getValue().due,
                    "exceptions",
                    order.getValue().exceptions,
                    "value",
                    money(order.getValue().orderValue)))
        .toList();
  }

  private Map<String, Object> row(PlanEntry line) {
    Map<String, Object> row = new HashMap<>();
    row.put("sku", line.key().sku());
    row.put("location", line.key().location());
    row.put("description", line.description());
    row.put("supplier", line.supplier());
    row.put("onHand", units(line.onHand()));
    row.put("onOrder", line.onOrder() > 0 ? units(line.onOrder()) : "");
    row.put("runsOut", line.runsOut());
    row.put("safetyStock", units(line.safetyStock()));
    row.put("level", units(line.level()));
    row.put("order", exact(line.order()));
    row.put("value", line.isDue() ? money(line.value()) : "");
    row.put("exception", line.exception());
    row.put("reason", names.in(line.reason()));
    row.put("edits", edited(line));
    return row;
  }

  public Map<String, Object> line(ItemKey key) {
    return row(plan.entry(key));
  }

  public Map<String, Object> item(ItemKey key) {
    PlanEntry line = plan.entry(key);
    Map<String, Object> view = row(line);
    Item unedited = line.item().withOverrides(List.of());
    Map<String, String> usual = new HashMap<>();
    for (Term term : Term.values()) {
      unedited.text(term).ifPresent(text -> usual.put(term.toString(), text));
    }
    view.put("usual", usual);
    view.put("html", ReportParts.item(line.plan(), plan.presentation()));
    return view;
  }

  private Map<String, String> edited(PlanEntry line) {
    return edits.of(line.key(), line.day());
  }

  private static String units(double value) {
    return Rounded.of(value, Column.Kind.UNITS);
  }

  /** For a field that is typed in: no separators, and no rounding that would show. */
  private static String exact(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(9))
            .setScale(3, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }

  private String money(double value) {
    return plan.presentation().inMoney(Rounded.of(value, Column.Kind.MONEY));
  }
}
