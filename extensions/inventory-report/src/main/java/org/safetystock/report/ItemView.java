package org.safetystock.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Explanation;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.Severity;
import org.safetystock.optimizer.present.BuyerColumns;
import org.safetystock.optimizer.present.OrderSum;
import org.safetystock.optimizer.present.Presentation;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;

/** One item's plan as HTML: its rule, figures, charts, explanation and notes. */
record ItemView(Presentation presentation, int itemsOfPage) {
  private record Alert(String label, String text, String action) {}

  private record SumLine(String label, String sign, String amount, boolean total) {}

  /** A model that fails while its plan is explained spoils only that item's view. */
  String of(Plan plan) {
    if (plan.error().isPresent()) {
      Map<String, Object> view = withWarning(plan, "Not planned: " + plan.error().get());
      DemandChart.of(plan, itemsOfPage).ifPresent(chart -> view.put("history", chart.view()));
      return Page.fill("item", view);
    }
    try {
      return ModelException.guard(plan.model(), () -> of(Explanation.of(plan, plan.planner())));
    } catch (InputException | ModelException failure) {
      return Page.fill(
          "item", withWarning(plan, "The plan cannot be explained: " + failure.getMessage()));
    }
  }

  String of(Explanation explanation) {
    Plan plan = explanation.plan();
    Map<String, Object> view = common(plan);
    List<String> paragraphs = explanation.paragraphs();
    view.put("rule", paragraphs.get(0));
    view.put("explanation", Map.of("paragraphs", paragraphs.subList(1, paragraphs.size())));
    view.put("tiles", tiles(plan));
    view.put("alerts", BuyerColumns.alerts(plan).map(ItemView::alert).toList());
    ProjectionChart.of(plan).ifPresent(chart -> view.put("ahead", ahead(plan, chart)));
    DemandChart.of(plan, itemsOfPage).ifPresent(chart -> view.put("history", chart.view()));
    if (plan.demand().mean() > 0) {
      Levels levels = new Levels(plan.withoutStock());
      if (levels.offersChoice()) {
        view.put("levels", Map.of("chart", levels.chart().view(), "slider", levels.slider()));
      }
    }
    return Page.fill("item", view);
  }

  private static Alert alert(Note alert) {
    return new Alert(alert.code().label(), BuyerColumns.afterLabel(alert), alert.code().action());
  }

  private static Map<String, Object> ahead(Plan plan, Chart chart) {
    Map<String, Object> view = new HashMap<>(Map.of("chart", chart.view()));
    OrderSum.of(plan).ifPresent(sum -> view.put("sum", Map.of("steps", steps(sum))));
    return view;
  }

  private static List<SumLine> steps(OrderSum sum) {
    List<SumLine> lines = new ArrayList<>();
    for (OrderSum.Step step : sum.steps()) {
      String sign = lines.isEmpty() && step.units().signum() >= 0 ? "" : step.sign();
      lines.add(new SumLine(step.label(), sign, step.amount(), step.isTotal()));
    }
    return lines;
  }

  private Map<String, Object> withWarning(Plan plan, String warning) {
    Map<String, Object> view = common(plan);
    view.put("warning", warning);
    return view;
  }

  /** Returns the values of the templates {@code heading} and {@code messages}. */
  static Map<String, Object> heading(Item item, List<String> notes) {
    Map<String, Object> view = new HashMap<>();
    view.put("name", name(item));
    view.put("messages", notes.stream().map(Words::sentence).toList());
    view.put("hasMessages", !notes.isEmpty());
    return view;
  }

  private Map<String, Object> common(Plan plan) {
    List<String> notes =
        plan.typedNotes().stream()
            .filter(note -> note.severity() != Severity.ALERT)
            .map(Note::text)
            .toList();
    Map<String, Object> view = heading(plan.item(), notes);
    view.put("description", BuyerColumns.DESCRIPTION.text(plan));
    view.put("about", about(plan));
    presentation
        .change(plan)
        .ifPresent(change -> view.put("change", Words.sentence(change.text())));
    return view;
  }

  static String name(Item item) {
    String name = item.key().toString();
    return name.isBlank() ? "One item" : name;
  }

  private String about(Plan plan) {
    StringJoiner about = new StringJoiner(" · ");
    Stream.concat(Stream.of(BuyerColumns.SUPPLIER), presentation.carried().stream())
        .filter(column -> !column.text(plan).isEmpty())
        .forEach(column -> about.add(column.name() + ": " + column.text(plan)));
    plan.item().asOf().ifPresent(day -> about.add("Plan of " + day));
    if (plan.error().isEmpty()) {
      about.add("Model " + plan.model().id()).add("method " + plan.methodId());
    }
    if (!plan.pattern().isEmpty()) {
      about.add(plan.pattern() + " demand");
    }
    if (!plan.abcClass().isEmpty()) {
      about.add("class " + plan.abcClass() + plan.xyzClass());
    }
    return about.toString();
  }

  private List<Tile> tiles(Plan plan) {
    List<Tile> tiles = new ArrayList<>();
    double coming = BuyerColumns.ON_ORDER.number(plan);
    tiles.add(
        new Tile(
            "On hand",
            Rounded.of(BuyerColumns.ON_HAND.number(plan), Column.Kind.UNITS),
            coming > 0 ? "units; " + Rounded.units(coming) + " on order" : "units"));
    LocalDate arrival = plan.result().projection().arrival();
    boolean orders = plan.get(Figure.ORDER_NOW).orElse(0) > 0;
    String value = orders ? presentation.inMoney(Words.figure(plan, Figure.ORDER_VALUE)) : "";
    String detail =
        (value.isEmpty() ? "" : " for " + value)
            + (arrival == null || !orders ? "" : ", due " + arrival);
    tiles.add(new Tile("Order today", Words.figure(plan, Figure.ORDER_NOW), "units" + detail));
    String current = Words.figure(plan, Figure.CURRENT_LEVEL);
    tiles.add(
        new Tile(
            Words.levelName(plan),
            Words.figure(plan, Figure.LEVEL),
            current.isEmpty() ? "units" : "units; " + current + " in use today"));
    tiles.add(new Tile("Safety stock", Words.figure(plan, Figure.SAFETY_STOCK), "units"));
    tiles.add(
        new Tile(
            "Service level",
            Words.figure(plan, Figure.EXPECTED_SERVICE_LEVEL),
            "of cycles without shortage"));
    OptionalDouble saving = plan.get(Figure.PRICED_SAVING);
    if (plan.get(Figure.ANNUAL_COST).isPresent()) {
      tiles.add(
          new Tile(
              "Annual cost",
              presentation.inMoney(Words.figure(plan, Figure.ANNUAL_COST)),
              saving.isEmpty() ? "" : against(saving.getAsDouble())));
    } else {
      tiles.add(
          new Tile(
              "Cost of a cycle",
              presentation.inMoney(Words.figure(plan, Figure.CYCLE_COST)),
              "holding plus shortage"));
    }
    tiles.removeIf(tile -> tile.value().isEmpty());
    return tiles;
  }

  private String against(double saving) {
    return presentation.inMoney(Words.amount(Math.abs(saving)))
        + (saving < 0 ? " more" : " less")
        + " than today";
  }
}
