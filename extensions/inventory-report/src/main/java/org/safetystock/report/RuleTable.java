package org.safetystock.report;

import java.util.List;
import java.util.Map;
import org.safetystock.optimizer.simulation.RuleComparison;
import org.safetystock.optimizer.simulation.SimpleRule;
import org.safetystock.optimizer.table.Column;

/** Shows how a backtest's methods did against the simple rules. */
final class RuleTable {
  private RuleTable() {}

  /** Returns the first method's stock against that of the cover rule and of the current levels. */
  static List<Tile> tiles(List<RuleComparison> all) {
    return all.stream()
        .filter(each -> each.method().equals(all.get(0).method()))
        .filter(each -> each.rule() != SimpleRule.TEXTBOOK && !each.stock().change().isEmpty())
        .map(
            each ->
                new Tile(
                    "Stock against the " + each.rule(),
                    each.stock().change(),
                    "at the same fill rate"))
        .toList();
  }

  /** Returns the values of the template {@code grid}, and a legend. */
  static Map<String, Object> view(List<RuleComparison> all) {
    boolean priced = all.stream().anyMatch(each -> !Double.isNaN(each.cost().value()));
    List<Column<RuleComparison>> figures =
        RuleComparison.columns().subList(2, priced ? 5 : 4).stream()
            .map(column -> column.named(Words.capitalised(column.name())))
            .toList();
    Column<RuleComparison> label =
        Column.ofText("Comparison", each -> each.method() + " against the " + each.rule());
    Map<String, Object> view = GridView.of("Against simple rules", label, figures, all);
    view.put("legend", RuleComparison.LEGEND);
    return view;
  }
}
