package org.safetystock.optimizer.note;

import static org.safetystock.optimizer.note.Severity.ALERT;
import static org.safetystock.optimizer.note.Severity.BASIS;

import java.util.List;
import java.util.Locale;

/** Every note and alert of an item, with its wording, in which {@code {0}} is an argument. */
public enum NoteCode {
  /** The words of a plugin, or of a program that builds items. */
  GIVEN_TEXT("{0}"),

  // Assemble
  NOT_IN_HISTORY("not in the history"),
  STOCK_COPIED("its row has no location, so the same stock is counted at each location"),
  RETURNS_EXCEED_SALES("returns exceed sales in {0}, counted as zero demand"),
  DEMAND_UNKNOWN("demand is not known for {0}, left out"),
  DEMAND_SCALED_UP("demand is not known for part of {0}, scaled up from the other days"),
  HISTORY_CUT("its history from {0} on is left out, since the plan is made on {1}"),
  EVENTS_LEFT_OUT("events leave {0} out of the history"),
  ON_HAND_MISSING("order_now needs on_hand"),
  ON_ORDER_UNDATED("on_order has no due date, so it counts as arriving today: give --orders"),

  LOCATIONS_POOLED("planned once for {0}"),
  LOCATIONS_DIFFER("its locations differ in {0}; that of the first is used"),
  LOCATIONS_LACK("only some of its locations give {0}, so it does not hold for their sum"),
  LOCATIONS_STOPPED("it is not bought for {0}, whose demand is left out"),
  PART_ESTIMATED("a part of its demand is not known for {0}, and is taken to be as usual"),
  DEMAND_OF_PREDECESSORS("it takes over the sales, stock and open orders of {0}"),
  DEMAND_OF_KITS("its demand includes that of the kits {0}"),
  TIMES("{1} ({0} each)"),
  REPLACED("replaced by {0}, which takes over its sales and stock"),
  KIT("a kit: its components are bought, and its own stock is not counted"),
  FORECAST_NOT_PASSED_ON("its forecast is not passed on: give one for the items that are bought"),
  NOTHING_REPLACED(
      "replaces {0} passes nothing on: it needs an item list, and that sku in the list or the history"),
  LEAD_TIME_MEASURED("the lead time comes from receipts: {0} ± {1}"),
  LEAD_TIME_RECEIPTS("the lead time given is used; receipts show {0} ± {1}"),
  FAR_FROM_RECEIPTS("far from the {0} that the receipts show"),
  SUPPLIER_LEAD_TIME(BASIS, "{0} took {1} ± {2} over {3}"),

  UNTIL_ORDER_DAY(BASIS, "an order lasts until that of {0} arrives"),
  LATE_LINES(BASIS, "the overdue orders are {0}"),
  SEEMS_RECEIVED(
      "Seems received",
      "Nothing, if it has come; else mark it as not received.",
      "stock and sales show that {0} of {1} have come"),
  SAME_ORDER(
      "Perhaps one order",
      "If it is one, give the book the export's date and quantity; else import the export's order.",
      "the export has an order much like {0}, which is counted in its place"),
  CHECK_DELIVERY(
      "Delivery in doubt",
      "Mark it as received, or as not received.",
      "stock and sales cannot tell what has come of {0}, so that still counts as on order"),
  RECEIPT_NOT_IN_STOCK(
      "Received, but not in stock",
      "Export the stock again, or undo the receipt.",
      "{0} of {1} are marked as received, but the stock does not show them, so they count as arriving today"),

  // Forecast
  CHOSEN_FOR_HISTORY(BASIS, "{0}: the history shows the recent level and past errors"),
  CHOSEN_FOR_UNITS(BASIS, "{0}: {1} counts shortage in units"),
  CHOSEN_FOR_LONG_PERIODS(BASIS, "{0}: weeks and months are too long to count as wholly lost"),
  CHOSEN_FOR_LEAD_TIME(BASIS, "{0}: the lead time is uncertain"),
  CHOSEN_FOR_CHECKS(BASIS, "{0}: stock is checked at intervals"),
  CHOSEN_FOR_STEADY_DEMAND(BASIS, "{0}: steady daily demand"),
  CHOSEN_WITHIN_LIMITS(BASIS, "{0}: the article's limits hold"),
  CHOSEN_OUTSIDE_LIMITS(BASIS, "{0}: {1}"),
  OUTSIDE_LIMITS("outside the article's limits: {0}"),
  SHORTAGE_OVERSTATED("{0} counts whole periods as lost, which overstates this model's shortage"),
  SD_OVERRULES("the sd given overrules the history, but the mean is still the history's"),
  MEAN_AND_SD_OVERRULE("the mean and sd given overrule the history"),
  MEAN_OVERRULES("the mean given overrules the history"),
  MEAN_OVERRULES_NOT_SD("the mean given overrules the history, but the sd is still the history's"),
  SCALED_TO_MEAN("the mean given overrules the history, whose spread is scaled to it"),
  OWN_FORECAST("the forecast given sets the mean where it has values, until {0}"),
  EVENTS_AHEAD("the forecast is multiplied for {0}"),
  SPREAD_IS_A_GUESS("no sale in the history shows the spread, so it is a guess: give mean and sd"),
  LEVELS_ARE_WHOLE("{0} levels are whole, whatever whole_units says"),
  SD_IGNORED("{0} ignores sd"),
  OVERDISPERSED("the history varies far more than {0} allows, so service will fall short"),
  DRAWN_FROM_GAMMA("{0} draws from a gamma law with this mean and sd, not from a history"),
  ONE_PERIOD("only 1 period of history: an unknown sd is taken to equal the mean"),
  FEW_PERIODS("only {0} of history: the mean and sd are rough"),
  SOLD_ONCE("sold in only 1 period, so its forecast is a guess"),
  NEW_ITEM("new item: planned from its last {0}"),
  HUGE_ORDER(
      "a sale of {0}, {1} ago, counts as {2}, the next largest: plan for such orders by hand"),

  // Decide
  TUNED_HOLDING("tuned by a replay of the last year: holding counts {0} times as much"),
  TUNED_CYCLES("tuned by a replay of the last year: cycles run short {0} times as often"),
  TUNED_UNITS("tuned by a replay of the last year: units run short {0} times as often"),
  TERM_UNUSED("{0} does not use {1}"),
  OWN_COSTS("{0} derives its own costs in place of {1}"),
  TERM_IGNORED("{0} ignores {1}, so the service delivered will be lower"),
  NO_CHOICE_OF_LOT("{0} offers no choice of order_quantity, so its usual lot is taken"),
  PRICE_BREAKS_NOT_WEIGHED(
      "price_breaks set the price, but not the size of an order: give best as order_quantity or review_period"),
  PRICE_BREAK_TAKEN("each order is at least {0}, for the lower price"),
  LEAD_TIME_CANNOT_VARY("lead_time_sd is ignored, since a lead time of 0 cannot vary"),

  // Order
  NOT_BOUGHT("{0}, so only backorders are ordered"),
  LEVEL_FIXED("fixed_level sets the level to {0}"),
  LEVEL_RAISED("min_stock raises the level from {0} to {1}"),
  LEVEL_CAPPED("{0} allows a stock position of {1}, which lowers the level from {2} to {3}"),
  LOT_CAPPED("{0} allows a stock position of {1}, which lowers the lot from {2} to {3}"),
  ORDER_CAPPED("{0} allows a stock position of {1}, which cuts today's order by {2}"),
  CAP_NOT_REACHED("{0} allows a stock position of {1}, which the plan stays within"),
  FLOOR_NOT_REACHED("the safety stock is at least min_stock as it is"),
  ORDER_OVERRIDDEN("order_override sets today's order to {0}; the plan's own is {1}"),
  ORDER_GIVEN("order_override sets today's order to {0}"),
  ORDERED_TODAY("today's earlier orders of {0} count against order_override"),
  NOT_AN_ORDER_DAY("the supplier's next order day is {0}"),
  ORDER_EARLY(
      "Order early",
      "Order it today, with --order-anyway or your own quantity.",
      "waiting for the order day on {0} leaves about {1} short"),
  LOT_FOR_LOT(
      "no lot is given, so an order buys just what lasts until the next one can arrive: give order_quantity or order_cost to order less often"),
  TOPPED_UP(
      "{0} more, to reach the supplier's minimum order value of {1}: waiting would leave {2} short among its items, which costs more than holding the order"),
  TOPPED_UP_BESIDE_FIXED(
      "{0} more, to reach the supplier's minimum order value of {1}: the order cannot wait, since it has a line that is not to be changed"),
  WAITS_FOR_MINIMUM(
      "an order of {0} waits: the supplier's items come to {1} of a minimum order value of {2}, and holding that much costs more than the {3} that waiting leaves short"),
  MINIMUM_OUT_OF_REACH(
      "an order of {0} waits: the supplier's items come to {1} of a minimum order value of {2}, which no top-up reaches within the caps and a year's demand"),
  MINIMUM_UNCHECKED(
      "the supplier's minimum order value of {0} is not checked, since some of its orders have no unit_cost or no size"),
  CUT_BY_SPEND_LIMIT("the spend limit cuts today's order from {0} to {1}"),
  CUT_WITH_MINIMUM(
      "the spend limit leaves too little for the supplier's minimum order value, so an order of {0} waits"),
  BELOW_MINIMUM(
      "Below supplier's minimum",
      "Add to the purchase order, or agree the smaller one with the supplier.",
      "its purchase order stays below the supplier's minimum order value of {0}"),
  CAP_BEFORE_PACK(
      "Cap against pack",
      "Raise the cap, or ask the supplier for a smaller pack or minimum.",
      "{0} leaves room for {1}, of which the supplier's pack or minimum allows {2}"),
  STOPPED("no longer sells: check whether to stock it at all"),
  STOPPED_ORDERS_BACKORDERS(
      "no longer sells, so only backorders are ordered; give a mean to overrule"),
  LOST_SALES_NOT_BOUGHT("sales that are lost before the delivery are not bought: {0} fewer"),
  BOOKED_ORDERS("customers have booked {0} more than the forecast until the next delivery"),
  BOOKED_ORDERS_SERVED("the orders that customers have booked need {0} more"),
  CLOSURE("a closure of the supplier puts the next delivery off until {0}"),
  ARRIVAL_DELAYED("a closure of the supplier puts today's order off until {0}"),
  FAR_ORDERS_LEFT_OUT("open orders of {0} are due too late to hold back today's order"),

  // Replay
  ROUNDED_FOR_REPLAY("{0} is rounded up to whole {1}s, in the plans too"),
  WATCH_NOT_REPLAYED(
      "the plans count on a continuous watch, and the replay looks once a {0}: give check_interval"
          + " to plan for that"),
  UNKNOWN_PERIODS_SKIPPED("periods of unknown demand are skipped"),
  LOT_ASSUMED(
      "the terms give no lot, so one lead time's mean demand is assumed: give order_quantity or"
          + " order_cost"),
  REPLAYED_TOGETHER(
      "suppliers' minimums bind the plan's own orders, but not the rules that it is compared with"),
  REPLAYED_FROM_FIRST_SALE("an item first sold after the warm-up is replayed from that sale"),

  // Measure
  SAFETY_STOCK_EXCEEDS_SALES("the safety stock exceeds all sales in the history: check it by hand"),
  OUT_OF_STOCK(
      "Out of stock",
      "Order today, and tell the customers who wait.",
      "stock and open orders leave nothing for new demand"),
  STOCK_UNKNOWN(
      "Stock unknown",
      "Fill in its stock, or give --on-hand 0 if a blank means none.",
      "the list has no stock figure for it, so it gets no order: give --on-hand 0 if a blank means none"),
  LEVEL_TOO_LOW("the level in use gives over 20 points less service than the plan's"),
  EXCESS(
      "Excess stock",
      "Buy no more; return, move or promote it.",
      "the stock on hand is {0} above the maximum level of {1}"),
  DEAD_STOCK(
      "Dead stock",
      "Return it, clear it or write it off.",
      "no demand is expected for the {0} on hand"),
  EXPEDITE_ORDER(
      "Order comes too late",
      "Ask the supplier to deliver it sooner.",
      "stock runs out on {0}, but the next {1} are due on {2}"),
  POSTPONE_ORDER(
      "Order comes too early",
      "Ask the supplier to deliver it later.",
      "{0} on order will lift the stock far above the maximum level of {1}"),
  CANCEL_ORDER(
      "Order not needed",
      "Cancel it, or as much of it as you can.",
      "{0} on order will not be needed within a year"),
  ORDER_HELD(
      "Order held back",
      "Raise the limit, or order it anyway with order_override.",
      "without the full order, {0} of the forecast find no stock before the next one can arrive"),
  LARGE_ORDER(
      "Large order",
      "Check the quantity, the pack and the forecast before you send it.",
      "today's order of {0} is over twice {2}, of {1}"),
  DEMAND_CHANGED(
      "Demand has changed",
      "Find out why; if it will not last, give an event or your own forecast.",
      "it sold {0} in the last {1}, against {2} in such a time before"),
  CHECK_TERMS(
      "Implausible term",
      "Check the cell, and the unit that it is written in.",
      "{0} is {1}, which is {2}"),
  SEASON_AHEAD(
      "Season ahead",
      "If the season will come again, order for it now.",
      "silent now, but sold {0} at this time last year"),
  RUNS_OUT(
      "Runs out",
      "Ask for a faster delivery, or find stock elsewhere.",
      "runs out before an order placed today can arrive: expect to be {0} short"),
  LATE_ORDER(
      "Late order",
      "Chase the supplier, or close the order if it will not come.",
      "open orders of {0} are overdue, and count as arriving today");

  private final Severity severity;
  private final String label;
  private final String action;
  private final String wording;
  private final String id = name().toLowerCase(Locale.ROOT);

  NoteCode(String wording) {
    this(Severity.REMARK, wording);
  }

  NoteCode(Severity severity, String wording) {
    this(severity, "", "", wording);
  }

  /** An alert. */
  NoteCode(String label, String action, String wording) {
    this(ALERT, label, action, wording);
  }

  NoteCode(Severity severity, String label, String action, String wording) {
    this.severity = severity;
    this.label = label;
    this.action = action;
    this.wording = wording;
  }

  /** Returns the note with these arguments. */
  public Note with(Object... arguments) {
    return new Note(this, List.of(arguments));
  }

  /** Returns an alert's heading, such as "Runs out"; empty for any other note. */
  public String label() {
    return label;
  }

  /** Returns what to do about an alert, as a sentence; empty for any other note. */
  public String action() {
    return action;
  }

  Severity severity() {
    return severity;
  }

  String wording() {
    return wording;
  }

  /** Returns the code as the column {@code alerts} gives it, such as {@code runs_out}. */
  @Override
  public String toString() {
    return id;
  }
}
