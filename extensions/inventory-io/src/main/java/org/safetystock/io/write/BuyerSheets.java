package org.safetystock.io.write;

import static org.safetystock.optimizer.present.BuyerColumns.DESCRIPTION;
import static org.safetystock.optimizer.present.BuyerColumns.EXCEPTION;
import static org.safetystock.optimizer.present.BuyerColumns.ITEM;
import static org.safetystock.optimizer.present.BuyerColumns.LOCATION;
import static org.safetystock.optimizer.present.BuyerColumns.ON_HAND;
import static org.safetystock.optimizer.present.BuyerColumns.ON_ORDER;
import static org.safetystock.optimizer.present.BuyerColumns.ORDER;
import static org.safetystock.optimizer.present.BuyerColumns.RUNS_OUT;
import static org.safetystock.optimizer.present.BuyerColumns.SUPPLIER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.write.RowSpool.Rank;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.Stake;
import org.safetystock.optimizer.present.BuyerColumns;
import org.safetystock.optimizer.present.OrderSum;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.present.PreviousPlan;
import org.safetystock.optimizer.table.Column;

/** The sheets of a plan that are made to be read and printed: their rows, order and columns. */
record BuyerSheets(Presentation presentation) {

  /** A sheet, with the plans that it takes. */
  record Listing(String name, Predicate<Plan> takes, RowSpool<Plan> rows) {}

  List<Listing> open() {
    List<Listing> sheets =
        new ArrayList<>(List.of(orderToday(), runsOut(), excess(), otherExceptions()));
    if (presentation.previous() != null) {
      sheets.add(changes(presentation.previous()));
    }
    sheets.add(allItems());
    return sheets;
  }

  private Listing orderToday() {
    return sheet(
        "Order today",
        Summary::isDue,
        plan ->
            new Rank(
                SUPPLIER.text(plan),
                LOCATION.text(plan),
                plan.get(Figure.ORDER_VALUE).orElse(0),
                0),
        List.of(
            ORDER,
            money("order_value", "Value"),
            column("arrival", "Due"),
            RUNS_OUT,
            Column.ofText(
                "Why this quantity",
                plan ->
                    OrderSum.of(plan)
                        .map(OrderSum::text)
                        .orElse("An order is due; give order_quantity or order_cost for its size")),
            EXCEPTION));
  }

  private Listing runsOut() {
    return alerts(
        "Runs out",
        BuyerColumns::isShortage,
        List.of(
            ON_HAND,
            ON_ORDER,
            RUNS_OUT,
            ORDER,
            column("arrival", "It would arrive"),
            column("short_before_arrival", "Units short by then"),
            stake(BuyerColumns::isShortage)));
  }

  private Listing excess() {
    return sheet(
        "Excess",
        plan -> BuyerColumns.alerts(plan).anyMatch(BuyerColumns::isSurplus),
        plan ->
            new Rank(
                "",
                "",
                plan.get(Figure.EXCESS_VALUE).orElse(Double.NaN),
                plan.get(Figure.EXCESS).orElse(0)),
        List.of(
            ON_HAND,
            ON_ORDER,
            column("annual_demand", "Demand a year"),
            column("max_level", "Max"),
            column("excess", "Units above max"),
            money("excess_value", "Their value"),
            text("Exception", BuyerColumns::isSurplus, alert -> alert.code().label())));
  }

  private Listing otherExceptions() {
    Predicate<Note> other =
        alert -> !BuyerColumns.isShortage(alert) && !BuyerColumns.isSurplus(alert);
    return alerts(
        "Other exceptions",
        other,
        List.of(
            stake(other),
            text(
                "Exception", other, alert -> alert.code().label() + BuyerColumns.afterLabel(alert)),
            text("What to do", other, alert -> alert.code().action())));
  }

  private Listing changes(PreviousPlan previous) {
    return sheet(
        "Changes",
        plan -> previous.change(plan).isPresent(),
        plan ->
            previous.change(plan).map(c -> new Rank("", "", c.money(), c.units())).orElseThrow(),
        List.of(
            previous.level().named("Level before"),
            column("level", "Level now"),
            ORDER,
            Column.ofText(
                "What changed, and why", plan -> previous.change(plan).orElseThrow().text())));
  }

  private Listing allItems() {
    return sheet(
        "All items",
        plan -> true,
        null,
        List.of(
            ON_HAND,
            ON_ORDER,
            ORDER,
            RUNS_OUT,
            column("annual_demand", "Demand a year"),
            column("safety_stock", "Safety stock"),
            column("min_level", "Min"),
            column("max_level", "Max"),
            column("expected_service_level", "Service level"),
            column("abc_class", "Class"),
            EXCEPTION));
  }

  private Listing alerts(String name, Predicate<Note> kind, List<Column<Plan>> figures) {
    return sheet(
        name,
        plan -> BuyerColumns.alerts(plan).anyMatch(kind),
        plan -> {
          Stake stake = firstStake(plan, kind);
          return new Rank("", "", stake.money(), stake.units());
        },
        figures);
  }

  private Listing sheet(
      String name,
      Predicate<Plan> takes,
      @Nullable Function<Plan, Rank> rank,
      List<Column<Plan>> figures) {
    List<Column<Plan>> columns = new ArrayList<>(List.of(ITEM, DESCRIPTION, LOCATION, SUPPLIER));
    columns.addAll(presentation.carried());
    columns.addAll(figures);
    return new Listing(name, takes, new RowSpool<>(columns, rank));
  }

  private static Stake firstStake(Plan plan, Predicate<Note> kind) {
    return BuyerColumns.alerts(plan).filter(kind).findFirst().orElseThrow().stake();
  }

  private Column<Plan> stake(Predicate<Note> kind) {
    return Column.ofNumbers(
        presentation.inCurrency("At stake"),
        Column.Kind.MONEY,
        plan -> firstStake(plan, kind).money());
  }

  private static Column<Plan> text(
      String heading, Predicate<Note> kind, Function<Note, String> words) {
    return Column.ofText(
        heading,
        plan ->
            BuyerColumns.alerts(plan).filter(kind).map(words).collect(Collectors.joining("\n")));
  }

  private static Column<Plan> column(String name, String heading) {
    return BuyerColumns.standard(name).named(heading);
  }

  private Column<Plan> money(String name, String heading) {
    return column(name, presentation.inCurrency(heading));
  }
}
