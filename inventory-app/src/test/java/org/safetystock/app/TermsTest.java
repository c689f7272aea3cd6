package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;

/** Each term changes the answer, and in the same way as a flag, as a column and in Java. */
class TermsTest {
  private static final Planner PLANNER = Planner.create();
  private static final String BASE =
      "method=gamma mean=20 sd=7 lead_time=10 unit_cost=4 holding_rate=0.25 shortage_cost=3"
          + " order_cost=30 on_hand=150";

  /** Each is one term, then what it needs beside it; a term with no value is taken away. */
  private static final List<String> CHANGES =
      List.of(
          "model=fixed-period review_period=7",
          "review_period=2w model=fixed-period",
          "method=brown",
          "period=week",
          "mean=25",
          "sd=3",
          "lead_time=2w",
          "lead_time_sd=2",
          "check_interval=3",
          "shortage_cost=30",
          "unit_cost=9",
          "holding_rate=40%",
          "annual_holding_cost=2 holding_rate=",
          "cycle_holding_cost=0.5 holding_rate= order_quantity=300",
          "service_level=80%",
          "fill_rate=0.999",
          "order_quantity=100",
          "order_cost=5",
          "min_order=900",
          "pack_size=250",
          "whole_units=yes",
          "on_hand=-20",
          "on_order=500",
          "backorders=700",
          "current_level=400",
          "status=paused",
          "fixed_level=100",
          "min_stock=300",
          "max_stock=500",
          "max_cover=3w",
          "order_override=12",
          "order_quantity=best",
          "review_period=best model=fixed-period",
          "model=min-max",
          "annual_backorder_cost=9 shortage_cost=",
          "price_breaks=500:3.90;2000:3.50 order_quantity=best",
          "lost_sales=yes order_quantity=10",
          "price_unit=100",
          "working_days=mon-sat lead_time=10wd");

  @TempDir Path folder;

  static List<String> changes() {
    return CHANGES;
  }

  @Test
  void everyTermIsTried() {
    assertThat(CHANGES.stream().map(change -> change.split("=")[0]))
        .containsAll(
            Arrays.stream(Term.values())
                // These act on a whole purchase order or catalogue, or on no figure.
                .filter(term -> !term.isLabel() && term != Term.MIN_ORDER_VALUE)
                .filter(term -> term != Term.NO_TUNING)
                // These need a day of the plan, which is no term.
                .filter(term -> term != Term.ORDER_DAYS && term != Term.ORDER_ANYWAY)
                .map(Term::toString)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("changes")
  void actsAlikeEverywhere(String change) throws IOException {
    Map<String, String> terms = terms(BASE + " " + change);
    Path list = folder.resolve("items.csv");
    Files.write(
        list,
        List.of(
            "sku," + String.join(",", terms.keySet()), "A," + String.join(",", terms.values())));
    String flags =
        terms.entrySet().stream()
            .map(term -> " " + Origin.FLAGS.cell(term.getKey()) + "=" + term.getValue())
            .collect(Collectors.joining());
    JsonNode byFlags = Run.json("optimize" + flags);
    JsonNode byColumns = Run.json("plan --items", list).get(0);
    Plan inJava = plan(terms);
    for (Figure figure : Figure.values()) {
      JsonNode printed = byFlags.get(figure.toString());
      assertThat(byColumns.get(figure.toString())).as("%s", figure).isEqualTo(printed);
      assertThat(printed.isNull()).isEqualTo(inJava.get(figure).isEmpty());
      assertThat(printed.doubleValue())
          .isCloseTo(inJava.get(figure).orElse(0), withinPercentage(1e-6));
    }
    Plan before = plan(terms(BASE));
    assertThat(Figure.values()).anyMatch(figure -> !before.get(figure).equals(inJava.get(figure)));
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodWorksWithBothModelsAndEveryObjective(Method method) {
    for (String model : List.of("fixed-quantity", "fixed-period --review-period 1w")) {
      for (String target : List.of("", "--service-level 0.9", "--fill-rate 0.9")) {
        JsonNode plans =
            Run.json(
                "plan --history ../examples/data/sales.csv --lead-time 9.5 --lead-time-sd 2"
                    + " --unit-cost 3 --holding-rate 0.2 --shortage-cost 2 --order-cost 9"
                    + " --pack-size 6 --min-order 20 --on-hand -1 --current-level 50"
                    + String.format(" --method %s --model %s %s", method, model, target));
        for (JsonNode plan : plans) {
          assertThat(plan.get("order_now").doubleValue()).isGreaterThanOrEqualTo(24);
          assertThat(plan.get("order_now").doubleValue() % 6).isZero();
          assertThat(plan.get("level").doubleValue() % 1).isZero();
          assertThat(plan.get("annual_saving").isNumber()).isTrue();
          if (plan.get("notes").toString().contains("no longer sells")
              && plan.get("method").asText().matches("pooled|adaptive")) {
            assertThat(plan.get("level").doubleValue()).isZero();
          } else if (!target.isEmpty()) {
            String met = "expected_" + plan.get("objective").asText();
            assertThat(plan.get(met).doubleValue()).isGreaterThanOrEqualTo(0.9);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // The economic lot is √(2·30·7300/1) = 661.8; 441 and 882 cost 718 and 689 a year.
        "pack_size=441 | order_quantity | 882",
        "pack_size=500 | order_quantity | 500",
        "whole_units=yes | order_quantity | 662",
        "min_order=700 pack_size=48 | order_quantity | 720",
        "order_quantity=1 pack_size=0.3333 | order_quantity | 1",
        "order_quantity=730 | annual_cost_ordering | 300",
        "order_quantity=730 sd=0 | annual_cost_holding | 365",
        "order_quantity=730 sd=0 | stock_value | 1460",
        "order_quantity=100 sd=0 on_hand=-50 | order_now | 300",
        "order_quantity=100 sd=0 on_hand=200 | order_value | 400",
        "order_quantity=100 sd=0 on_hand=201 | order_now | 0",
        "on_order=60 backorders=10 | periods_of_cover | 10",
        "sd=0 current_level=260 | annual_saving | 60"
      })
  void matchesArithmeticByHand(String change, String figure, double expected) {
    Plan plan = plan(terms(BASE + " " + change));
    assertThat(plan.get(Figure.valueOf(figure.toUpperCase(Locale.ROOT))).orElseThrow())
        .isCloseTo(expected, within(1e-6));
  }

  private static Map<String, String> terms(String pairs) {
    Map<String, String> terms = new LinkedHashMap<>();
    for (String pair : pairs.split(" ")) {
      terms.put(pair.split("=")[0], pair.split("=", -1)[1]);
    }
    terms.values().removeIf(String::isEmpty);
    return terms;
  }

  private static Plan plan(Map<String, String> terms) {
    Item.Builder item = Item.builder("A");
    terms.forEach(item::set);
    return PLANNER.plan(item.build());
  }
}
