package org.safetystock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.table.Rounded;

/** The figures that a plan's report opens with. All count every item, listed or not. */
final class Headline {
  private Headline() {}

  static List<Tile> tiles(Summary summary, Map<Attention, Long> attention, OptionalDouble service) {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(ordersDue(summary));
    tiles.add(
        total(
            summary,
            Figure.STOCK_VALUE,
            "Stock value",
            "on average",
            "give unit_cost and order_cost"));
    tiles.add(
        total(
            summary,
            Figure.ANNUAL_COST,
            "Annual cost",
            "for " + pricedParts(summary),
            "give a holding cost and order_cost"));
    tiles.add(
        total(
            summary,
            Figure.ANNUAL_SAVING,
            "Annual saving",
            summary.total(Figure.ANNUAL_SAVING).orElse(0) < 0
                ? "the current levels cost less"
                : "against the current levels",
            "give current_level and costs"));
    service.ifPresent(
        mean ->
            tiles.add(
                new Tile("Service level", Rounded.share(mean), "of cycles without shortage")));
    long items = attention.values().stream().mapToLong(Long::longValue).sum();
    StringJoiner reasons = new StringJoiner(", ").setEmptyValue("items");
    attention.forEach((why, count) -> reasons.add(Words.count(count) + " " + why.afterCount));
    tiles.add(
        new Tile(
            PlanTable.ATTENTION,
            Words.count(items),
            reasons.toString(),
            items > 0 ? PlanTable.ATTENTION : ""));
    return tiles;
  }

  private static Tile ordersDue(Summary summary) {
    long due = summary.ordersDue();
    if (due == 0 && summary.count(Figure.ORDER_NOW) == 0) {
      return new Tile(PlanTable.ORDERS_DUE, "–", "give on_hand");
    }
    OptionalDouble value = summary.total(Figure.ORDER_VALUE);
    boolean allPriced = summary.count(Figure.ORDER_VALUE) == summary.count(Figure.ORDER_NOW);
    String worth =
        value.isEmpty()
            ? ""
            : ", worth " + (allPriced ? "" : "at least ") + Words.amount(value.getAsDouble());
    return new Tile(
        PlanTable.ORDERS_DUE,
        Words.count(due),
        "today" + worth,
        due > 0 ? PlanTable.ORDERS_DUE : "");
  }

  private static String pricedParts(Summary summary) {
    return "holding"
        + (summary.count(Figure.ANNUAL_COST_SHORTAGE) > 0 ? ", shortage" : "")
        + (summary.count(Figure.ANNUAL_COST_ORDERING) > 0 ? ", ordering" : "");
  }

  private static Tile total(
      Summary summary, Figure figure, String label, String meaning, String cure) {
    OptionalDouble total = summary.total(figure);
    if (total.isEmpty()) {
      return new Tile(label, "–", cure);
    }
    long count = summary.count(figure);
    String part =
        count == summary.planned()
            ? ""
            : " (" + Words.count(count) + " of " + Words.items(summary.planned()) + ")";
    return new Tile(label, Words.amount(total.getAsDouble()), meaning + part);
  }
}
