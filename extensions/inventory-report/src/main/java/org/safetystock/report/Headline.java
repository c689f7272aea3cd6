package org.safetystock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.present.BuyerColumns;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.Rounded;

/** The figures that a plan's report opens with. All count every item, listed or not. */
record Headline(Summary summary, Presentation presentation) {
  private static final int REASONS_NAMED = 3;

  /** The value of today's stock, over the items that have both a stock and a cost. */
  static final class OnHand {
    private double value;
    private long items;

    void add(Plan plan) {
      double units = Math.max(0, BuyerColumns.ON_HAND.number(plan));
      double own =
          Double.isNaN(units) ? units : units * plan.result().decision().problem().prices().unit();
      if (!Double.isNaN(own)) {
        value += own;
        items++;
      }
    }
  }

  /** Returns every figure; one without a value has the terms that it needs as its detail. */
  List<Tile> tiles(OnHand onHand, OptionalDouble service) {
    List<Tile> tiles = new ArrayList<>();
    tiles.add(ordersDue());
    if (onHand.items > 0) {
      tiles.add(
          new Tile(
              "Stock on hand",
              presentation.inMoney(Words.total(onHand.value)),
              "today, at cost" + part(onHand.items)));
    }
    tiles.add(
        total(
            Figure.STOCK_VALUE,
            "Stock value",
            "on average under this plan",
            "unit_cost and the size of an order"));
    tiles.add(
        total(
            Figure.ANNUAL_COST,
            "Annual cost",
            "for " + pricedParts(),
            "a holding cost and the size of an order"));
    tiles.add(
        total(
            Figure.PRICED_SAVING,
            "Annual saving",
            summary.total(Figure.PRICED_SAVING).orElse(0) < 0
                ? "the current levels cost less"
                : "against the current levels",
            "current_level, shortage_cost and a holding cost"));
    service.ifPresent(
        mean ->
            tiles.add(
                new Tile("Service level", Rounded.share(mean), "of cycles without shortage")));
    long items = summary.failed() + summary.itemsWithAlerts();
    StringJoiner reasons = new StringJoiner(", ").setEmptyValue("items");
    if (summary.failed() > 0) {
      reasons.add("not planned: " + Words.count(summary.failed()));
    }
    summary.alertCounts().entrySet().stream()
        .sorted(Map.Entry.<NoteCode, Long>comparingByValue().reversed())
        .limit(REASONS_NAMED)
        .forEach(
            kind ->
                reasons.add(
                    kind.getKey().label().toLowerCase(Locale.ROOT)
                        + ": "
                        + Words.count(kind.getValue())));
    if (summary.alertCounts().size() > REASONS_NAMED) {
      reasons.add("and others");
    }
    tiles.add(
        new Tile(
            PlanTable.ATTENTION,
            Words.count(items),
            reasons.toString(),
            items > 0 ? PlanTable.ATTENTION : ""));
    return tiles;
  }

  /** Returns what to give to see the figures that have no value; empty if all have one. */
  static String missing(List<Tile> tiles) {
    StringJoiner missing = new StringJoiner("; ", "To see more here, give ", ".").setEmptyValue("");
    tiles.stream()
        .filter(tile -> tile.value().isEmpty())
        .forEach(
            tile ->
                missing.add(tile.detail() + " (" + tile.label().toLowerCase(Locale.ROOT) + ")"));
    return missing.toString();
  }

  private Tile ordersDue() {
    long due = summary.ordersDue();
    if (due == 0 && summary.count(Figure.ORDER_NOW) == 0) {
      return new Tile(PlanTable.ORDERS_DUE, "", "on_hand");
    }
    OptionalDouble value = summary.total(Figure.ORDER_VALUE);
    boolean allPriced = summary.count(Figure.ORDER_VALUE) == summary.count(Figure.ORDER_NOW);
    String worth =
        value.isEmpty()
            ? ""
            : ", worth "
                + (allPriced ? "" : "at least ")
                + presentation.inMoney(Words.amount(value.getAsDouble()));
    return new Tile(
        PlanTable.ORDERS_DUE,
        Words.count(due),
        "today" + worth,
        due > 0 ? PlanTable.ORDERS_DUE : "");
  }

  private String pricedParts() {
    return "holding"
        + (summary.count(Figure.ANNUAL_COST_SHORTAGE) > 0 ? ", shortage" : "")
        + (summary.count(Figure.ANNUAL_COST_ORDERING) > 0 ? ", ordering" : "");
  }

  /** Items without demand cost nothing on any terms; a total of those alone would mislead. */
  static boolean hasTotal(Summary summary, Figure figure) {
    OptionalDouble total = summary.total(figure);
    return total.isPresent()
        && (total.getAsDouble() != 0 || summary.count(figure) == summary.planned());
  }

  private Tile total(Figure figure, String label, String meaning, String needs) {
    OptionalDouble total = summary.total(figure);
    if (!hasTotal(summary, figure)) {
      return new Tile(label, "", needs);
    }
    String value = presentation.inMoney(Words.total(total.getAsDouble()));
    return new Tile(label, value, meaning + part(summary.count(figure)));
  }

  /** Says how many items a figure counts, unless it counts all. */
  private String part(long items) {
    return items == summary.planned()
        ? ""
        : " (" + Words.count(items) + " of " + Words.items(summary.planned()) + ")";
  }
}
