package org.safetystock.optimizer.item;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.note.Internal;

/** An input that every model shares. Its name is the column; the flag is the same with hyphens. */
public enum Term {
  /** The id of the inventory model. */
  MODEL("Id of the inventory model; the command `models` lists them and marks the default."),
  /** A {@link Method}. */
  METHOD(
      "Demand method: auto (default), zayats, brown, gamma, poisson, monte-carlo, article,"
          + " adaptive or pooled."),
  /** The {@link Period} of {@link #MEAN} and {@link #SD}. */
  PERIOD("Demand period: day, week or month. Default: the history's own spacing, else day."),
  /** Units a period, zero or more. */
  MEAN(units("mean", "Mean demand per period, without a history or to overrule it.")),
  /** Units a period, zero or more. */
  SD(units("sd", "Standard deviation of demand per period.")),
  /** A duration, zero or more. */
  LEAD_TIME(Parameter.duration("lead_time", "Time from order to delivery: days, or 2w, 6m, 10wd.")),
  /** A duration, zero or more. */
  LEAD_TIME_SD(Parameter.duration("lead_time_sd", "Standard deviation of the lead time.")),
  /** A duration, zero or more. */
  CHECK_INTERVAL(
      Parameter.duration(
          "check_interval",
          "Time between looks at the stock. Default: one period with a history, else 0.")),
  /** Money per unit short, zero or more: the article's g. */
  SHORTAGE_COST(money("shortage_cost", "Cost of one unit short.")),
  /** Money per unit, zero or more. */
  UNIT_COST(money("unit_cost", "Purchase cost of one unit.")),
  /** A share of {@link #UNIT_COST} a year, zero or more. */
  HOLDING_RATE(
      Parameter.fraction("holding_rate", "Yearly cost of holding, as a share of the unit cost.")),
  /** Money per unit per year, zero or more. */
  ANNUAL_HOLDING_COST(money("annual_holding_cost", "Cost of holding one unit for a year.")),
  /** Money per unit per cycle, zero or more: the article's h. */
  CYCLE_HOLDING_COST(money("cycle_holding_cost", "Cost of holding one unit for one order cycle.")),
  /** A probability above 0 and below 1. */
  SERVICE_LEVEL(target("service_level", "Target share of cycles without a shortage: 0.95 or 95%.")),
  /** A share above 0 and below 1. */
  FILL_RATE(target("fill_rate", "Target share of units served from stock: 0.98 or 98%.")),
  /** Units, above zero, or {@code best}. */
  ORDER_QUANTITY(
      units("order_quantity", "The lot, or best. Default: the economic one.").above(0).orBest()),
  /** Money per order, zero or more. */
  ORDER_COST(money("order_cost", "Fixed cost of placing one order.")),
  /** Units, zero or more. */
  MIN_ORDER(units("min_order", "The supplier's smallest order.")),
  /** Units, above zero. */
  PACK_SIZE(units("pack_size", "Units in a pack; may be a fraction such as 1/3.").above(0)),
  /** Yes or no. */
  WHOLE_UNITS("Round levels: yes or no. Default: yes if the history holds only whole numbers."),
  /** Units; a negative number counts as backorders. */
  ON_HAND(Parameter.number("on_hand", "units", "Stock on hand today; may be negative.")),
  /** Units, zero or more. */
  ON_ORDER(units("on_order", "Units ordered and not yet delivered.")),
  /** Units, zero or more. */
  BACKORDERS(units("backorders", "Units owed to customers.")),
  /** Units, zero or more. */
  CURRENT_LEVEL(units("current_level", "The reorder point or order-up-to level in use today.")),
  /** Money per unit owed per year, above zero, in place of {@link #SHORTAGE_COST}. */
  ANNUAL_BACKORDER_COST(
      money(
              "annual_backorder_cost",
              "Cost of owing one unit for a year, in place of the shortage cost.")
          .above(0)),
  /** Quantities with the price of all units from there on, such as {@code 100:4.50;500:4.10}. */
  PRICE_BREAKS("Discounts on all units of an order, as quantity:price, such as 100:4.50;500:4.10."),
  /** Yes or no. */
  LOST_SALES("Demand that finds no stock is gone: yes or no. Default: it waits."),
  /** Yes or no. */
  NO_TUNING("Do not correct the pooled method's plans by a replay of the last year."),
  /** Weekdays, such as {@code mon-fri} or {@code mon-thu,sat}. */
  WORKING_DAYS("The days that the unit wd counts, as in 10wd. Default: mon-fri."),
  /** Text that is carried to the outputs. */
  DESCRIPTION("What the item is, in words."),
  /** A name, by which orders are put together. */
  SUPPLIER("Who the item is bought from."),
  /** Money, zero or more, for all of a supplier's items at one location together. */
  MIN_ORDER_VALUE(money("min_order_value", "The least value of a purchase order.")),
  /** Active, paused or discontinued. */
  STATUS("active (default), paused or discontinued; the last two order only their backorders."),
  /** Units, zero or more. */
  FIXED_LEVEL(units("fixed_level", "The level to use instead of the optimum.")),
  /** Units, zero or more. */
  MIN_STOCK(units("min_stock", "The least safety stock.")),
  /** Units, zero or more. */
  MAX_STOCK(units("max_stock", "No order lifts the stock position above this.")),
  /** A duration, zero or more. */
  MAX_COVER(
      Parameter.duration(
          "max_cover", "No order lifts the stock position above the forecast for this long.")),
  /** Units, zero or more. */
  ORDER_OVERRIDE(units("order_override", "Today's order, whatever the plan says.")),
  /** Units, above zero. */
  PRICE_UNIT(
      units("price_unit", "The units that unit_cost and price_breaks are prices of. Default: 1.")
          .above(0)),
  /** Skus, separated by semicolons, in a column of an item list. */
  REPLACES("As a column of the item list: the sku whose sales and stock pass to this item."),
  /** Weekdays, such as {@code mon;thu}. */
  ORDER_DAYS("The days on which the supplier takes orders, as mon;thu, in place of review_period."),
  /** Yes or no. */
  ORDER_ANYWAY("Order today even where it is not the supplier's order day."),
  /** Text for purchase orders, as are the terms below. */
  UNIT_NAME("For purchase orders: what a unit is called, such as kg."),
  /** Text. */
  SUPPLIER_SKU("For purchase orders: the supplier's code of the item."),
  /** Lines, separated by semicolons. */
  SUPPLIER_ADDRESS("For purchase orders: the supplier's address, with ; between its lines."),
  /** Text. */
  PAYMENT_TERMS("For purchase orders: how they are paid, such as 30 days net."),
  /** Text. */
  BUYER_NAME("For purchase orders: your business's name."),
  /** Lines, separated by semicolons. */
  BUYER_ADDRESS("For purchase orders: your address, with ; between its lines."),
  /** Lines, separated by semicolons. */
  DELIVERY_ADDRESS("For purchase orders: where to deliver, with ; between its lines.");

  private static final Map<String, Term> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Term::toString, term -> term));

  private final String id = name().toLowerCase(Locale.ROOT);
  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // A Parameter never changes once it is returned.
  private final @Nullable Parameter parameter;

  Term(String description) {
    this.description = description;
    this.parameter = null;
  }

  Term(Parameter parameter) {
    this.description = parameter.description();
    this.parameter = parameter;
  }

  private static Parameter units(String name, String description) {
    return Parameter.number(name, "units", description).atLeast(0);
  }

  private static Parameter money(String name, String description) {
    return Parameter.number(name, "money", description).atLeast(0);
  }

  private static Parameter target(String name, String description) {
    return Parameter.fraction(name, description).above(0).below(1);
  }

  /** Returns the term with this column name, such as {@code lead_time}. */
  public static Optional<Term> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** Returns the line of help. */
  public String description() {
    return description;
  }

  /** Returns the kind, unit and range of a numeric term; empty for a term that is a word. */
  public Optional<Parameter> parameter() {
    return Optional.ofNullable(parameter);
  }

  /** Returns whether the term is written as yes or no. */
  @Internal
  public boolean isYesOrNo() {
    return this == WHOLE_UNITS || this == LOST_SALES || this == NO_TUNING || this == ORDER_ANYWAY;
  }

  /** Returns whether the term is free text, which only names something. */
  @Internal
  public boolean isLabel() {
    return this == DESCRIPTION || this == SUPPLIER || this == REPLACES || isForDocuments();
  }

  /** Returns whether the term is text that only purchase orders show. */
  @Internal
  public boolean isForDocuments() {
    return compareTo(UNIT_NAME) >= 0 && compareTo(DELIVERY_ADDRESS) <= 0;
  }

  /** Returns whether the term is written as a list of weekdays. */
  @Internal
  public boolean isWeekdays() {
    return this == WORKING_DAYS || this == ORDER_DAYS;
  }

  /**
   * Returns whether a model that declares this name keeps it for its own parameter. That holds for
   * every term that release 1.0 did not have, and those are listed after its last one.
   */
  @Internal
  public boolean yieldsTo(InventoryModel model) {
    return ordinal() > CURRENT_LEVEL.ordinal()
        && model.parameters().stream().anyMatch(own -> own.name().equals(id));
  }

  /** How the values of an sku's locations make that of their sum. */
  @Internal
  public enum Pooling {
    /** They add up, and a location that gives none has none. */
    SUM,
    /** They add up, but a location that gives none is free, and then so is the sum. */
    SUM_OF_ALL,
    /** The first holds, if every location gives one. */
    FIRST_OF_ALL,
    /** The first holds. */
    FIRST
  }

  /** Returns how the term is pooled. */
  @Internal
  public Pooling pooling() {
    return switch (this) {
      case ON_HAND, ON_ORDER, BACKORDERS, MIN_STOCK -> Pooling.SUM;
      case CURRENT_LEVEL, FIXED_LEVEL, MAX_STOCK, ORDER_OVERRIDE -> Pooling.SUM_OF_ALL;
      case STATUS, MAX_COVER -> Pooling.FIRST_OF_ALL;
      default -> Pooling.FIRST;
    };
  }

  /**
   * Returns whether it tells how things stand on the plan's day, and so nothing of earlier days.
   */
  @Internal
  public boolean holdsOnlyToday() {
    return switch (this) {
      case ON_HAND, ON_ORDER, BACKORDERS, STATUS, ORDER_OVERRIDE, ORDER_ANYWAY -> true;
      default -> false;
    };
  }

  /** Returns the terms of which an item takes only one, this one included. */
  List<Term> alternatives() {
    return switch (this) {
      case SERVICE_LEVEL, FILL_RATE -> List.of(SERVICE_LEVEL, FILL_RATE);
      case HOLDING_RATE, ANNUAL_HOLDING_COST, CYCLE_HOLDING_COST ->
          List.of(HOLDING_RATE, ANNUAL_HOLDING_COST, CYCLE_HOLDING_COST);
      default -> List.of();
    };
  }

  /** Returns the column name, such as {@code lead_time}. */
  @Override
  public String toString() {
    return id;
  }
}
