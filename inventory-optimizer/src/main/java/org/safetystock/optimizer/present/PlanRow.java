package org.safetystock.optimizer.present;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Period;

/**
 * What is compared of an item's row in two plans. A number that the row lacks is NaN.
 *
 * @param dailyDemand the mean, whatever the plan's period
 * @param leadTime in days
 * @param arrival the first day that its order serves
 * @param alerts their codes; null if the plan has no such column, as those of release 1.0 have not
 */
public record PlanRow(
    boolean failed,
    String model,
    String method,
    double level,
    double safetyStock,
    double dailyDemand,
    double leadTime,
    @Nullable LocalDate asOf,
    @Nullable LocalDate arrival,
    double lot,
    double order,
    @Nullable List<String> alerts) {

  /**
   * Reads a row.
   *
   * @param text gives a cell by its column's name; null if there is no such column
   * @param number gives a cell as a number; NaN if it has none
   */
  public static PlanRow of(
      Function<String, @Nullable String> text, ToDoubleFunction<String> number) {
    UnaryOperator<String> cell = name -> Objects.requireNonNullElse(text.apply(name), "");
    String alerts = text.apply("alerts");
    double days =
        Stream.of(Period.values())
            .filter(period -> period.toString().equals(cell.apply("period")))
            .mapToDouble(Period::days)
            .findFirst()
            .orElse(Double.NaN);
    return new PlanRow(
        !cell.apply("error").isEmpty(),
        cell.apply("model").intern(),
        cell.apply("method").intern(),
        number.applyAsDouble("level"),
        number.applyAsDouble("safety_stock"),
        number.applyAsDouble("mean") / days,
        number.applyAsDouble("lead_time"),
        date(cell.apply("as_of")),
        date(cell.apply("arrival")),
        number.applyAsDouble("order_quantity"),
        number.applyAsDouble("order_now"),
        alerts == null ? null : alerts.isEmpty() ? List.of() : List.of(alerts.split(" ")));
  }

  /** Returns the row of a plan. */
  public static PlanRow of(Plan plan) {
    if (plan.failure().isPresent()) {
      return of(name -> name.equals("error") ? "failed" : "", name -> Double.NaN);
    }
    ToDoubleFunction<Figure> number = figure -> plan.get(figure).orElse(Double.NaN);
    return new PlanRow(
        false,
        plan.model().id(),
        plan.methodId(),
        plan.level(),
        number.applyAsDouble(Figure.SAFETY_STOCK),
        number.applyAsDouble(Figure.MEAN) / plan.result().item().period().days(),
        number.applyAsDouble(Figure.LEAD_TIME),
        plan.item().asOf().orElse(null),
        plan.result().projection().arrival(),
        number.applyAsDouble(Figure.ORDER_QUANTITY),
        number.applyAsDouble(Figure.ORDER_NOW),
        plan.result().alerts().stream().map(alert -> alert.code().toString()).distinct().toList());
  }

  /** A spreadsheet program may have respelled the dates, which are then not compared. */
  private static @Nullable LocalDate date(String cell) {
    try {
      return cell.isEmpty() ? null : LocalDate.parse(cell);
    } catch (DateTimeParseException respelled) {
      return null;
    }
  }
}
