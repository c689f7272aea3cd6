package org.safetystock.web.view;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.present.PlanChange;
import org.safetystock.optimizer.supply.Supplier;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.report.ReportParts;
import org.safetystock.service.PlanEntry;
import org.safetystock.service.StoredPlan;
import org.safetystock.web.call.Flag;
import org.safetystock.web.folder.EditsFile;
import org.safetystock.web.folder.FileNames;
import org.safetystock.web.typed.TypedValue;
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
  private final HeldLists heldLists;
  private final Map<String, Flag> flags;

  public PlanView(Workspace workspace, HeldLists heldLists) {
    this.heldLists = heldLists;
    synchronized (workspace) {
      this.plan = workspace.shown();
      this.warnings = workspace.planning().orElseThrow().warnings();
      this.edits = new EditsFile(workspace.folder());
      this.flags = workspace.folder().flags();
      this.names = new FileNames(workspace.folder());
    }
  }

  /** A page of a list, which holds still for as long as the same pass through it is named. */
  public Map<String, Object> list(ListQuery query, String pass, int wanted) {
    ListQuery.Found found =
        query.find(plan.entries(), line -> edits.has(line.key()) && !edited(line).isEmpty());
    Map<ItemKey, Double> items = heldLists.of(pass, found.lines(), query);
    int pages = Math.max(1, (items.size() + PAGE - 1) / PAGE);
    int page = Math.max(0, Math.min(wanted, pages - 1));
    Map<ItemKey, Map<String, Object>> rows = new LinkedHashMap<>();
    items.keySet().stream()
        .skip((long) page * PAGE)
        .limit(PAGE)
        .forEach(key -> rows.put(key, Map.of()));
    for (PlanEntry line : plan.entries()) {
      if (rows.containsKey(line.key())) {
        Map<String, Object> row = row(line);
        row.put("was", TypedValue.units(items.getOrDefault(line.key(), Double.NaN)));
        rows.put(line.key(), row);
      }
    }
    Map<String, Object> view = totals();
    view.put("show", found.show());
    view.put("counts", found.counts());
    view.put("kinds", found.kinds());
    view.put("page", page);
    view.put("pages", pages);
    view.put("rows", rows.values().stream().filter(row -> !row.isEmpty()).toList());
    return view;
  }

  /** The sums of the plan, and of each supplier. */
  public Map<String, Object> totals() {
    Map<Supplier, String> waiting = new TreeMap<>();
    LineTotals all = new LineTotals();
    Map<Supplier, LineTotals> bySupplier = new HashMap<>();
    // The page knows a supplier by name, so the spelling must not depend on which items are due.
    Map<Supplier, Supplier> firstSpelled = new HashMap<>();
    for (PlanEntry line : plan.entries()) {
      Supplier supplier = firstSpelled.computeIfAbsent(Supplier.named(line.supplier()), own -> own);
      all.add(line);
      if (!line.nextOrder().isEmpty()) {
        waiting.merge(supplier, line.nextOrder(), BinaryOperator.minBy(Comparator.naturalOrder()));
      }
      if (line.isDue() || line.isException()) {
        bySupplier.computeIfAbsent(supplier, any -> new LineTotals()).add(line);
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
    view.put("leftOut", plan.beforePlacing());
    plan.changes().ifPresent(changes -> view.put("changes", changes));
    view.put(
        "waiting",
        waiting.entrySet().stream()
            .map(next -> Map.of("name", next.getKey(), "nextOrder", next.getValue()))
            .toList());
    view.put("suppliers", suppliers(bySupplier));
    return view;
  }

  /** The largest order first. */
  private List<Map<String, Object>> suppliers(Map<Supplier, LineTotals> bySupplier) {
    return bySupplier.entrySet().stream()
        .sorted(
            Map.Entry.<Supplier, LineTotals>comparingByValue(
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
    Map<String, Object> row = new HashMap<>(key(line.key()));
    row.put("description", line.description());
    row.put("supplier", line.supplier());
    row.put("onHand", units(line.onHand()));
    row.put("onOrder", line.onOrder() > 0 ? units(line.onOrder()) : "");
    row.put("runsOut", line.runsOut());
    row.put("safetyStock", units(line.safetyStock()));
    row.put("level", units(line.level()));
    row.put("order", TypedValue.units(line.order()));
    row.put("value", line.isDue() ? money(line.value()) : "");
    row.put(
        "alerts",
        line.alerts().stream()
            .map(alert -> Map.of("heading", alert.heading(), "reason", names.in(alert.reason())))
            .toList());
    row.put("change", Optional.ofNullable(line.change()).map(PlanChange::text).orElse(""));
    row.put("adjustment", line.adjustment());
    row.put("edits", edited(line));
    return row;
  }

  /** One item, with its place in a pass through a list. */
  public Map<String, Object> item(ItemKey key, String pass) {
    PlanEntry line = plan.entry(key);
    Map<String, Object> view = row(line);
    Item unedited = line.item().withOverrides(List.of());
    Map<String, String> usual = new HashMap<>();
    for (Term term : Term.values()) {
      unedited.text(term).ifPresent(text -> usual.put(term.toString(), text));
    }
    view.put("usual", usual);
    Map<String, String> understood = new HashMap<>();
    edited(line)
        .forEach(
            (term, text) ->
                Optional.ofNullable(flags.get(Origin.FLAGS.cell(term)))
                    .ifPresent(flag -> understood.put(term, TypedValue.of(flag).inWords(text))));
    view.put("understood", understood);
    List<ItemKey> keys = List.copyOf(heldLists.find(pass).keySet());
    int at = keys.indexOf(key);
    if (at >= 0) {
      view.put("page", at / PAGE);
      view.put(
          "before", keys.subList(Math.max(0, at - 1), at).stream().map(PlanView::key).toList());
      view.put("after", keys.stream().skip(at + 1L).limit(1).map(PlanView::key).toList());
    }
    view.put("html", ReportParts.item(line.plan(), plan.presentation()));
    return view;
  }

  private static Map<String, String> key(ItemKey key) {
    return Map.of("sku", key.sku(), "location", key.location());
  }

  private Map<String, String> edited(PlanEntry line) {
    return edits.of(line.key(), line.day());
  }

  private static String units(double value) {
    return Rounded.of(value, Column.Kind.UNITS);
  }

  private String money(double value) {
    return plan.presentation().inMoney(Rounded.of(value, Column.Kind.MONEY));
  }
}
