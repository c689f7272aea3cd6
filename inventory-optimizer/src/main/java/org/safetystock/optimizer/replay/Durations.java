package org.safetystock.optimizer.replay;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;

/** An item's durations against the whole periods that the stock engine steps through. */
public final class Durations {

  private Durations() {}

  /** Returns the whole periods that hold a duration. */
  public static int roundUp(double periods) {
    return (int) Math.ceil(periods - ROUNDING);
  }

  /** Returns the durations that the plan's model reads and that end within a period, by name. */
  public static Map<String, Double> fractional(Plan plan) {
    Stream<Parameter> shared =
        Stream.of(Term.LEAD_TIME, Term.CHECK_INTERVAL)
            .filter(plan::uses)
            .flatMap(term -> term.parameter().stream());
    Map<String, Double> fractional = new LinkedHashMap<>();
    for (Parameter parameter : Stream.concat(shared, plan.model().parameters().stream()).toList()) {
      if (parameter.kind() == Parameter.Kind.DURATION) {
        double periods = plan.item().number(parameter).orElse(0);
        if (Math.abs(periods - Math.rint(periods)) > ROUNDING) {
          fractional.put(parameter.name(), periods);
        }
      }
    }
    return fractional;
  }

  /** Returns whether the plan counts on an order leaving the moment that its level is reached. */
  public static boolean isContinuous(Plan plan) {
    return plan.uses(Term.CHECK_INTERVAL)
        && (followsArticle(plan) || plan.result().forecast().checkInterval() == 0);
  }

  /** Returns whether the plan's method knows neither a check interval nor a part of a period. */
  public static boolean followsArticle(Plan plan) {
    return plan.result().forecast().traits().followsArticle();
  }

  /** Returns a duration in words, such as "2.5 weeks". */
  public static String inWords(double periods, Period period) {
    return new Count(periods, period.toString()).toString();
  }
}
