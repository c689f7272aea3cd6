package org.safetystock.optimizer;

import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.decide.Choice;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.order.NextOrder;
import org.safetystock.optimizer.table.Column;

/** The columns of a plan, in the order in which every format writes them. */
public final class PlanColumns {
  private static final Set<String> RELEASED =
      Set.of(
          """
          sku location model method objective period mean sd z level reorder_point order_up_to
          order_quantity safety_stock expected_service_level expected_fill_rate expected_shortage
          expected_residual cycle_cost cycle_cost_holding cycle_cost_shortage cycle_length
          average_stock stock_value annual_cost annual_cost_holding annual_cost_shortage
          annual_cost_ordering target_extra_cycle_cost target_extra_annual_cost stock_position
          periods_of_cover order_now order_value current_level current_service_level cycle_saving
          annual_saving annual_demand_value service_standard_error gamma
          negative_demand_probability normality_p_value autocorrelation drift orders_per_period
          largest_order_share pattern article_limits abc_class xyz_class notes error"""
              .split("\\s+"));

  private PlanColumns() {}

  /** Returns the columns, with one for each extra level that any of {@code models} declares. */
  public static List<Column<Plan>> of(Collection<? extends InventoryModel> models) {
    Map<String, Column<Plan>> columns = new LinkedHashMap<>();
    Consumer<Column<Plan>> add = column -> columns.putIfAbsent(column.name(), column);
    add.accept(Column.ofText("sku", plan -> plan.item().key().sku()));
    add.accept(Column.ofText("location", plan -> plan.item().key().location()));
    add.accept(label(Term.DESCRIPTION));
    add.accept(label(Term.SUPPLIER));
    add.accept(ifPlanned("model", plan -> plan.model().id()));
    add.accept(ifPlanned("method", Plan::methodId));
    add.accept(ifPlanned("objective", plan -> plan.objective().toString()));
    add.accept(ifPlanned("period", plan -> plan.item().period().toString()));
    for (Figure figure : Figure.values()) {
      add.accept(of(figure));
    }
    add.accept(date("as_of", plan -> plan.item().item().asOf()));
    add.accept(date("arrival", plan -> Optional.ofNullable(plan.projection().arrival())));
    add.accept(
        date(
            "next_order",
            plan ->
                Optional.ofNullable(NextOrder.awaited(plan.decision()))
                    .or(plan.item().item()::asOf)));
    add.accept(date("runs_out", ItemPlan::runsOut));
    add.accept(Column.ofText("pattern", Plan::pattern));
    add.accept(Column.ofText("article_limits", Plan::articleLimits));
    add.accept(Column.ofText("abc_class", Plan::abcClass));
    add.accept(Column.ofText("xyz_class", Plan::xyzClass));
    add.accept(ifPlanned("alerts", PlanColumns::alerts));
    for (InventoryModel model : models) {
      model.parameters().stream()
          .filter(Parameter::allowsBest)
          .forEach(
              parameter ->
                  add.accept(
                      Column.ofNumbers(
                          parameter.name(),
                          Column.Kind.NUMBER,
                          plan -> valueUsed(plan, parameter.name()))));
    }
    models.stream()
        .flatMap(model -> model.extraLevels().stream())
        .distinct()
        .forEach(name -> columns.merge(name, level(name), PlanColumns::shared));
    columns.put("notes", Column.ofText("notes", plan -> joined(plan.notes())));
    columns.put("error", Column.ofText("error", plan -> plan.error().orElse("")));
    return List.copyOf(columns.values());
  }

  /** Returns whether no model's level can have this name. Later columns give way to a plugin's. */
  @Internal
  public static boolean isReserved(String name) {
    return RELEASED.contains(name);
  }

  /** Returns the column of one figure. */
  public static Column<Plan> of(Figure figure) {
    return Column.ofNumbers(figure.toString(), figure.kind(), plan -> plan.orNaN(figure));
  }

  /** A column that came after release 1.0 leaves its name to a plugin that declares it. */
  private static Column<Plan> shared(Column<Plan> ours, Column<Plan> plugins) {
    if (isReserved(ours.name())) {
      return ours;
    }
    return Column.ofNumbers(
        ours.name(),
        plugins.kind(),
        plan ->
            plan.error().isEmpty() && plan.model().extraLevels().contains(ours.name())
                ? plugins.number(plan)
                : ours.number(plan));
  }

  /** Returns a model's parameter as it was given or chosen, with a duration in days. */
  private static double valueUsed(Plan plan, String name) {
    for (Parameter parameter :
        plan.error().isEmpty() ? plan.model().parameters() : List.<Parameter>of()) {
      if (parameter.name().equals(name) && parameter.allowsBest()) {
        Item item = plan.item();
        Choice choice = plan.result().decision().problem().choice();
        double value =
            choice != null && item.wantsBest(parameter)
                ? choice.value()
                : item.number(parameter).orElse(Double.NaN);
        return parameter.kind() == Parameter.Kind.DURATION ? value * item.period().days() : value;
      }
    }
    return Double.NaN;
  }

  private static String alerts(Plan plan) {
    List<Note> alerts = plan.result().alerts();
    return alerts.isEmpty()
        ? ""
        : alerts.stream()
            .map(note -> note.code().toString())
            .distinct()
            .collect(Collectors.joining(" "));
  }

  private static Column<Plan> label(Term term) {
    return Column.ofText(term.toString(), plan -> plan.label(term));
  }

  private static Column<Plan> date(String name, Function<ItemPlan, Optional<LocalDate>> day) {
    return ifPlanned(name, plan -> day.apply(plan.result()).map(LocalDate::toString).orElse(""));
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
