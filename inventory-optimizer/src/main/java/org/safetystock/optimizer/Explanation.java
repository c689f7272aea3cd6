package org.safetystock.optimizer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.table.Column;

/** A plan in a planner's words, beside what other rules would cost by the same measure. */
public final class Explanation {
  private static final double USUAL_SERVICE_LEVEL = 0.95;

  private final Plan plan;
  private final Map<String, Plan> alternatives;

  /** Shown as the name of the level that gives a service level of 95%. */
  private static final String USUAL_RULE = "A 95% rule";

  private static final String BROWN = "Brown's method";

  private Explanation(Plan plan, Map<String, Plan> alternatives) {
    this.plan = plan;
    this.alternatives = alternatives;
  }

  /** Explains a plan that did not fail; {@code planner} works out the rules to compare it with. */
  public static Explanation of(Plan plan, Planner planner) {
    Map<String, Plan> alternatives = new LinkedHashMap<>();
    alternatives.put(USUAL_RULE, plan.atServiceLevel(USUAL_SERVICE_LEVEL));
    Item.Builder byBrown = plan.item().toBuilder().method(Method.BROWN);
    if (!plan.item().has(Term.SD) && plan.item().history().isEmpty()) {
      byBrown.set(Term.SD, plan.demand().sd());
    }
    Plan brown = planner.tryPlan(byBrown.build());
    alternatives.put(BROWN, brown.error().isPresent() ? brown : plan.atLevel(brown.level()));
    plan.get(Figure.CURRENT_LEVEL)
        .ifPresent(level -> alternatives.put("The current level", plan.atLevel(level)));
    alternatives.values().removeIf(other -> other.error().isPresent());
    return new Explanation(plan, alternatives);
  }

  /** Returns the plan that is explained. */
  public Plan plan() {
    return plan;
  }

  /** Returns the explanation: the rule first, then its service, its cost and the alternatives. */
  public List<String> paragraphs() {
    return ModelException.guard(plan.model(), () -> new Wording(plan).paragraphs(alternatives));
  }

  /** Returns the plan's columns, then the comparisons and the law of the periods short. */
  public List<Column<Explanation>> columns() {
    List<Column<Explanation>> columns = new ArrayList<>();
    PlanColumns.of(List.of(plan.model())).forEach(c -> columns.add(c.from(Explanation::plan)));
    addAlternative(columns, "rule_95_", USUAL_RULE);
    addAlternative(columns, "brown_", BROWN);
    double[] exactly =
        ModelException.guard(plan.model(), () -> plan.tradeOff().periodsShort(plan.z()).clone());
    double mean = Wording.meanPeriodsShort(exactly);
    columns.add(Column.ofNumbers("expected_periods_short", Column.Kind.NUMBER, row -> mean));
    for (int periods = 0; periods < exactly.length; periods++) {
      double probability = exactly[periods];
      columns.add(
          Column.ofNumbers("periods_short_" + periods, Column.Kind.SHARE, row -> probability));
    }
    return columns;
  }

  private void addAlternative(List<Column<Explanation>> columns, String prefix, String name) {
    Plan other = alternatives.get(name);
    for (Figure figure : List.of(Figure.LEVEL, Figure.CYCLE_COST, Figure.ANNUAL_COST)) {
      double value = other == null ? Double.NaN : other.orNaN(figure);
      columns.add(Column.ofNumbers(prefix + figure, figure.kind(), row -> value));
    }
  }
}
