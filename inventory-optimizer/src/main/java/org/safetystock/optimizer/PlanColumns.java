package org.safetystock.optimizer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.table.Column;

/** The columns of a plan, in the order in which every format writes them. */
public final class PlanColumns {
  private PlanColumns() {}

  /** Returns the columns, with one for each extra level that any of {@code models} declares. */
  public static List<Column<Plan>> of(Collection<? extends InventoryModel> models) {
    Map<String, Column<Plan>> columns = new LinkedHashMap<>();
    Consumer<Column<Plan>> add = column -> columns.putIfAbsent(column.name(), column);
    add.accept(Column.ofText("sku", plan -> plan.item().key().sku()));
    add.accept(Column.ofText("location", plan -> plan.item().key().location()));
    add.accept(ifPlanned("model", plan -> plan.model().id()));
    add.accept(ifPlanned("method", plan -> plan.method().toString()));
    add.accept(ifPlanned("objective", plan -> plan.objective().toString()));
    add.accept(ifPlanned("period", plan -> plan.item().period().toString()));
    for (Figure figure : Figure.values()) {
      add.accept(of(figure));
    }
    add.accept(Column.ofText("pattern", Plan::pattern));
    add.accept(Column.ofText("article_limits", Plan::articleLimits));
    add.accept(Column.ofText("abc_class", Plan::abcClass));
    add.accept(Column.ofText("xyz_class", Plan::xyzClass));
    for (InventoryModel model : models) {
      model.extraLevels().forEach(name -> add.accept(level(name)));
    }
    columns.put("notes", Column.ofText("notes", plan -> joined(plan.notes())));
    columns.put("error", Column.ofText("error", plan -> plan.error().orElse("")));
    return List.copyOf(columns.values());
  }

  /** Returns the column of one figure. */
  public static Column<Plan> of(Figure figure) {
    return Column.ofNumbers(figure.toString(), figure.kind(), plan -> plan.orNaN(figure));
  }

  private static String joined(List<String> notes) {
    return notes.size() == 1 ? notes.get(0) : String.join("; ", notes);
  }

  private static Column<Plan> ifPlanned(String name, Function<Plan, String> text) {
    return Column.ofText(name, plan -> plan.error().isPresent() ? "" : text.apply(plan));
  }

  private static Column<Plan> level(String name) {
    return Column.ofNumbers(
        name,
        Column.Kind.UNITS,
        plan ->
            plan.error().isPresent()
                ? Double.NaN
                : plan.policy().levels().getOrDefault(name, Double.NaN));
  }
}
