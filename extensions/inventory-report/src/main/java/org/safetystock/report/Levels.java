package org.safetystock.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;

/** An item's plan at a range of levels: the stops of the slider and the points of its chart. */
final class Levels {
  private static final double USUAL_SERVICE_LEVEL = 0.95;
  private static final double[] SERVICE_LEVELS = {
    0.02, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.925, 0.96, 0.97, 0.98, 0.99,
    0.995, 0.999
  };

  /** How far below the lowest marked service level the range starts, if that is under 50%. */
  private static final double MARGIN = 0.55;

  /** Levels this many times dearer than any marked one would flatten the rest of the chart. */
  private static final double TOO_DEAR = 3;

  record Slider(int start, int last, List<Map<String, String>> readings, String json) {}

  private final Plan plan;
  private final boolean priced;
  private final Map<String, Plan> marked = new LinkedHashMap<>();
  private final List<Plan> stops;

  Levels(Plan plan) {
    this.plan = plan;
    this.priced = plan.get(Figure.CYCLE_COST).isPresent();
    Optional<Plan> optimum = plan.atLeastCost().filter(Levels::isSolved);
    if (optimum.isPresent() && isSame(optimum.get(), plan)) {
      marked.put("Plan (optimum)", plan);
    } else {
      marked.put("Plan", plan);
      optimum.ifPresent(cheapest -> marked.put("Optimum", cheapest));
    }
    OptionalDouble current = plan.get(Figure.CURRENT_LEVEL);
    Plan usual = plan.atServiceLevel(USUAL_SERVICE_LEVEL);
    if (current.isPresent()) {
      marked.put("Current level", plan.atLevel(current.getAsDouble()));
    } else if (isSolved(usual) && !isSame(usual, plan)) {
      marked.put("95% rule", usual);
    }
    marked.values().removeIf(other -> !isSolved(other));
    this.stops = stops(usual);
  }

  private List<Plan> stops(Plan usual) {
    double lowest = marked.values().stream().mapToDouble(Plan::serviceLevel).min().orElseThrow();
    List<Plan> stops = new ArrayList<>(marked.values());
    stops.add(usual);
    double reached = 0;
    for (double service : SERVICE_LEVELS) {
      if (service > reached && service >= Math.min(0.5, lowest - MARGIN)) {
        Plan stop = plan.atServiceLevel(service);
        stops.add(stop);
        reached = isSolved(stop) ? stop.serviceLevel() : reached;
      }
    }
    // A stop on each side of the plan shows that cost rises both ways, however extreme the plan.
    if (plan.serviceLevel() > 0.995 && plan.serviceLevel() < 1 - 1e-9) {
      stops.add(plan.atServiceLevel(1 - (1 - plan.serviceLevel()) / 10));
    }
    if (plan.level() >= 1 && plan.level() < 20 && plan.level() % 1 == 0) {
      stops.add(plan.atLevel(plan.level() - 1));
    }
    List<Plan> distinct = new ArrayList<>();
    for (Plan stop : stops) {
      if (isSolved(stop) && distinct.stream().noneMatch(other -> isSame(other, stop))) {
        distinct.add(stop);
      }
    }
    distinct.sort(Comparator.comparingDouble(Plan::level));
    return withoutTheDearest(distinct);
  }

  private List<Plan> withoutTheDearest(List<Plan> sorted) {
    double limit =
        TOO_DEAR * marked.values().stream().mapToDouble(Levels::cost).max().orElseThrow();
    int from = 0;
    int to = sorted.size();
    while (from + 1 < to && cost(sorted.get(from)) > limit && cost(sorted.get(from + 1)) > limit) {
      from++;
    }
    return sorted.subList(from, to);
  }

  private static double cost(Plan plan) {
    return plan.get(Figure.CYCLE_COST).orElse(0);
  }

  private static boolean isSolved(Plan plan) {
    return plan.error().isEmpty();
  }

  private static boolean isSame(Plan one, Plan other) {
    return Math.abs(one.level() - other.level()) <= 1e-6 * one.tradeOff().unitsPerZ();
  }

  /** Returns whether there is any other level to show. */
  boolean offersChoice() {
    return stops.size() > 1;
  }

  Chart chart() {
    Chart chart =
        new Chart(priced ? "Cost against the service level" : "Stock against the service level")
            .x(
                "Service level (% of cycles without shortage)",
                Chart.Scale.SHARE, values(Figure.EXPECTED_SERVICE_LEVEL));
    if (priced) {
      chart
          .y("Cost of one order cycle (money)", Chart.Scale.NUMBER)
          .line("Total", values(Figure.CYCLE_COST))
          .line("Holding", values(Figure.CYCLE_COST_HOLDING))
          .line("Shortage", values(Figure.CYCLE_COST_SHORTAGE));
    } else {
      chart
          .y("Units", Chart.Scale.NUMBER)
          .line(Words.levelName(plan), values(Figure.LEVEL))
          .line("Left at a cycle's end", values(Figure.EXPECTED_RESIDUAL))
          .line("Short in a cycle", values(Figure.EXPECTED_SHORTAGE))
          .caption("In units, since a cycle's cost needs both a holding and a shortage cost.");
    }
    marked.forEach(
        (name, at) -> chart.mark(name, at.serviceLevel(), priced ? cost(at) : at.level()));
    return chart;
  }

  private List<Double> values(Figure figure) {
    return stops.stream().map(stop -> stop.get(figure).orElse(Double.NaN)).toList();
  }

  /** Returns the values of the slider's part of the template {@code item}. */
  Slider slider() {
    Map<String, List<String>> readings = new LinkedHashMap<>();
    readings.put("Service level", words(Figure.EXPECTED_SERVICE_LEVEL));
    readings.put(Words.levelName(plan) + " (units)", words(Figure.LEVEL));
    readings.put("Units served from stock", words(Figure.EXPECTED_FILL_RATE));
    readings.put("Cost of a cycle", words(Figure.CYCLE_COST));
    readings.put("Annual cost", words(Figure.ANNUAL_COST));
    readings.put("Stock value", words(Figure.STOCK_VALUE));
    readings.values().removeIf(words -> words.contains(""));
    int start =
        IntStream.range(0, stops.size())
            .filter(i -> isSame(stops.get(i), plan))
            .findFirst()
            .orElseThrow();
    List<Map<String, String>> shown = new ArrayList<>();
    readings.forEach(
        (label, words) -> shown.add(Map.of("label", label, "value", words.get(start))));
    List<String> names = stops.stream().map(this::name).toList();
    return new Slider(
        start,
        stops.size() - 1,
        shown,
        Json.of(Map.of("readings", readings.values(), "names", names)));
  }

  private String name(Plan stop) {
    return marked.entrySet().stream()
        .filter(mark -> isSame(mark.getValue(), stop))
        .map(Map.Entry::getKey)
        .collect(Collectors.joining(", "));
  }

  private List<String> words(Figure figure) {
    return stops.stream().map(stop -> Words.figure(stop, figure)).toList();
  }
}
