package org.safetystock.optimizer.simulation;

import java.util.List;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.table.Column;

/**
 * How a method did against a {@link SimpleRule}, on the items that both ran on.
 *
 * @param stock the method's over the least with which the rule reaches the same fill rate
 * @param cost the method's over the rule's: as it is given, or else at its cheapest setting
 */
@Internal
public record RuleComparison(String method, SimpleRule rule, long items, Ratio stock, Ratio cost) {
  /** How to read the {@link #columns()}. */
  public static final String LEGEND =
      "The cover rule orders up to a multiple of the recent average, with the multiple and the"
          + " window that turn out best. For stock, each rule is turned up or down until it serves"
          + " as much as the method did. In brackets are 95% intervals over the items.";

  /** A ratio with its 95% interval; NaN for what is not known. */
  public record Ratio(double value, double low, double high) {
    /** Returns words such as "8% less", without the interval; none if the ratio is not known. */
    public String change() {
      return Double.isNaN(value) ? "" : change(value);
    }

    private static String change(double ratio) {
      long percent = Math.round(100 * (ratio - 1));
      return percent == 0 ? "the same" : Math.abs(percent) + (percent < 0 ? "% less" : "% more");
    }

    /** Returns words such as "12% less to 3% more"; none without an interval. */
    public String interval() {
      return Double.isFinite(low + high) ? change(low) + " to " + change(high) : "";
    }

    private String inWords(String unknown) {
      return Double.isNaN(value)
          ? unknown
          : change() + (interval().isEmpty() ? "" : " (" + interval() + ")");
    }
  }

  /** Returns the columns of a table for people. */
  public static List<Column<RuleComparison>> columns() {
    return List.of(
        Column.ofText("method", RuleComparison::method),
        Column.ofText("against the", each -> each.rule.toString()),
        Column.ofNumbers("items", Column.Kind.COUNT, each -> (double) each.items),
        Column.ofText(
            "stock at the same fill rate",
            each -> each.stock.inWords("the rule never serves as much")),
        Column.ofText("annual cost", each -> each.cost.inWords("needs prices")));
  }

  /** Adds the scores to the method's total. Its cost against the textbook's is one already. */
  void enter(Scorecard card) {
    switch (rule) {
      case COVER -> {
        card.put(Score.STOCK_VS_COVER, stock);
        card.put(Score.COST_VS_COVER, cost);
      }
      case TEXTBOOK -> card.put(Score.STOCK_VS_TEXTBOOK, stock);
      case CURRENT -> {
        card.put(Score.STOCK_VS_CURRENT, stock);
        card.put(Score.COST_VS_CURRENT, cost);
      }
    }
  }
}
