package org.safetystock.io.write;

import static org.safetystock.io.read.source.Findings.quote;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.present.ErpRule;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.RowSink;

/** A plan's levels as an ERP imports them. The rules are held in memory until they are written. */
@Internal
public final class ErpExport implements RowSink<Plan> {
  private final Erp erp;
  private final String warehouse;
  private final List<Column<Plan>> carried;
  private final Map<String, List<ErpRule>> bySku = new LinkedHashMap<>();
  private final List<BiConsumer<List<Column<ErpRule>>, List<ErpRule>>> tables = new ArrayList<>();
  private boolean located;

  /**
   * Starts an export.
   *
   * @param target {@code odoo} or {@code erpnext}, perhaps with {@code =} and the warehouse of the
   *     items that have no location
   * @param carried the user's own columns, which take the place of any of the same name
   * @throws InputException if the system is not known
   */
  public ErpExport(String target, List<Column<Plan>> carried) {
    String[] parts = target.split("=", 2);
    this.erp =
        Stream.of(Erp.values())
            .filter(each -> each.title.equalsIgnoreCase(parts[0].strip()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--for %s: give odoo or erpnext; for another system, name its columns with --columns"
                            .formatted(quote(target))));
    this.warehouse = parts.length > 1 ? parts[1].strip() : "";
    this.carried = List.copyOf(carried);
  }

  /** Adds a stream for {@link #finish} to write to. */
  public void addTable(Format format, OutputStream out) {
    tables.add((columns, rules) -> format.write(out, columns, rules));
  }

  @Override
  public Runnable prepare(List<Plan> plans) {
    List<ErpRule> rules = plans.stream().map(this::rule).toList();
    return () -> {
      for (ErpRule rule : rules) {
        located |= !rule.location().isEmpty();
        bySku.computeIfAbsent(rule.sku(), sku -> new ArrayList<>(1)).add(rule);
      }
    };
  }

  private ErpRule rule(Plan plan) {
    String location = plan.item().key().location();
    return ErpRule.of(
        plan,
        location.isEmpty() ? warehouse : location,
        carried.stream().map(column -> column.text(plan)).toList());
  }

  /** A blank level would wipe a rule, as would a row that is missing from an item's table. */
  private boolean isWritten(ErpRule rule) {
    return erp == Erp.ERPNEXT
        ? bySku.getOrDefault(rule.sku(), List.of()).stream().allMatch(ErpRule::isComplete)
        : rule.isComplete();
  }

  private Stream<ErpRule> all() {
    return bySku.values().stream().flatMap(List::stream);
  }

  /**
   * Writes the rules after the last step, and returns what the user must know before importing.
   *
   * @throws InputException if there is no table, or a rule needs a warehouse and has none
   */
  public List<String> finish() {
    if (tables.isEmpty()) {
      throw new InputException("--for needs a file to write: add --out rules.xlsx");
    }
    List<ErpRule> rules = all().filter(this::isWritten).toList();
    Map<String, Column<ErpRule>> columns = new LinkedHashMap<>();
    erp.columns(located).forEach(column -> columns.put(column.name(), column));
    for (int i = 0; i < carried.size(); i++) {
      int index = i;
      String name = carried.get(i).name();
      columns.put(name, Column.ofText(name, rule -> rule.carried().get(index)));
    }
    for (ErpRule rule : located || erp == Erp.ERPNEXT ? rules : List.<ErpRule>of()) {
      if (rule.location().isEmpty()) {
        throw new InputException(
            "%s needs a warehouse for %s: give the item a location, or name one as in --for '%s=NAME'"
                .formatted(erp.title, quote(rule.sku()), erp.title.toLowerCase(Locale.ROOT)));
      }
    }
    List<Column<ErpRule>> written = columns.values().stream().map(this::oncePerItem).toList();
    tables.forEach(table -> table.accept(written, rules));
    return warnings();
  }

  /** ERPNext takes a row for a further warehouse only if the item's own cells are blank. */
  private Column<ErpRule> oncePerItem(Column<ErpRule> column) {
    if (erp != Erp.ERPNEXT || column.name().startsWith(Erp.TABLE)) {
      return column;
    }
    return Column.ofText(
        column.name(),
        rule ->
            bySku.getOrDefault(rule.sku(), List.of()).indexOf(rule) == 0 ? column.text(rule) : "");
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> failed = leftOut(rule -> Double.isNaN(rule.trigger()));
    if (!failed.isEmpty()) {
      warnings.add(
          "items without a level are not exported, and keep their rules in %s: %s"
              .formatted(erp.title, Findings.some(failed)));
    }
    List<String> lotless = leftOut(rule -> !Double.isNaN(rule.trigger()) && !rule.isComplete());
    if (!lotless.isEmpty()) {
      warnings.add(
          "items without a lot are not exported; give them an order_quantity, or costs that set one: "
              + Findings.some(lotless));
    }
    if (all().anyMatch(ErpRule::topsUp)) {
      warnings.add(
          erp.title
              + " checks its rules daily; place its orders only on review days, or they will be smaller and more frequent than planned");
    }
    warnings.add(erp.caution);
    return warnings;
  }

  private List<String> leftOut(Predicate<ErpRule> cause) {
    return all()
        .filter(cause)
        .map(rule -> new ItemKey(rule.sku(), erp == Erp.ERPNEXT ? "" : rule.location()))
        .distinct()
        .map(key -> quote(key.toString()))
        .toList();
  }
}
