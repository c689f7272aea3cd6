package org.safetystock.report;

import java.util.List;
import java.util.Map;
import org.safetystock.optimizer.simulation.RuleComparison;
import org.safetystock.optimizer.table.Column;

/** Shows how a backtest's plan did against the simple rules. */
final class RuleTable {
  private RuleTable() {}

  /** Returns the values of the template {@code grid}, and a legend. */
  static Map<String, Object> view(List<RuleComparison> all) {
    boolean priced = all.stream().anyMatch(each -> !Double.isNaN(each.cost().value()));
    List<Column<RuleComparison>> figures =
        RuleComparison.columns().subList(2, priced ? 5 : 4).stream()
            .map(column -> column.named(Words.capitalised(column.name())))
            .toList();
    Column<RuleComparison> label =
        Column.ofText("This plan against", each -> Words.capitalised(MethodRows.name(each.rule())));
    Map<String, Object> view = GridView.of("Against simple rules", label, figures, all);
    view.put(
        "legend",
        "The rule of thumb orders up to so many weeks of recent sales, with the number that turns out best in hindsight."
            + " For stock, each rule is turned up or down until it serves as much as the plan did."
            + " In brackets is the range that chance leaves open.");
    return view;
  }
}
