package org.safetystock.testkit;

import java.util.Set;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.Plan;

/** Checks that everything a trade-off and its policies return is a number in its range. */
final class Values {
  private static final int STEPS = 24;
  private static final double ROUNDING = 1e-9;
  private static final int PERIODS = 15;
  private static final Set<String> USUAL_LEVELS =
      Set.of(Policy.REORDER_POINT, Policy.ORDER_UP_TO, Policy.ORDER_QUANTITY);

  private Values() {}

  static void check(Plan plan) {
    TradeOff tradeOff = plan.tradeOff();
    requireUpTo(Double.MAX_VALUE, "cycleStock()", tradeOff.cycleStock());
    requireUpTo(1, "ordersPerCycle()", tradeOff.ordersPerCycle());
    double length = tradeOff.cycleLength().orElse(1);
    Breach.unless(
        length > 0 && Double.isFinite(length),
        "cycleLength() is %s: it must be finite and above 0, or empty",
        length);
    for (double z : Curves.grid(tradeOff, STEPS)) {
      checkFigures(tradeOff, z);
      checkLevels(tradeOff.policy(z), plan.model());
    }
    // Users' own levels are measured too, wherever they lie.
    checkFigures(tradeOff, tradeOff.z(0));
    checkFigures(tradeOff, tradeOff.maxZ() + 10);
    checkRule(plan.policy(), plan.level());
  }

  private static void checkFigures(TradeOff tradeOff, double z) {
    String at = "(" + z + ")";
    double level = tradeOff.level(z);
    double scale = tradeOff.unitsPerZ();
    Breach.unless(
        level >= -ROUNDING * scale * (1 + Math.abs(z)),
        "level%s is %s: from minZ() up it must be 0 or more",
        at,
        level);
    Breach.unless(
        Math.abs((level - tradeOff.level(0)) / scale - z) + Math.abs(tradeOff.z(level) - z)
            <= 1e-6 * (1 + Math.abs(z)),
        "level%s is %s, whose z() is %s: the level must rise by unitsPerZ() with each Z, and z() must undo it",
        at,
        level,
        tradeOff.z(level));
    requireUpTo(Double.MAX_VALUE, "residual" + at, tradeOff.residual(z));
    requireUpTo(Double.MAX_VALUE, "deficit" + at, tradeOff.deficit(z));
    requireUpTo(Double.MAX_VALUE, "unitsShort" + at, tradeOff.unitsShort(z));
    requireUpTo(1, "serviceLevel" + at, tradeOff.serviceLevel(z));
    requireUpTo(1, "fillRate" + at, tradeOff.fillRate(z).orElse(1));
  }

  private static void checkLevels(Policy policy, InventoryModel model) {
    Breach.unless(
        !policy.levels().isEmpty(), "Policy.levels() is empty, so a plan would show no level");
    policy
        .levels()
        .forEach(
            (name, level) -> {
              Breach.unless(Double.isFinite(level), "Policy.levels() gives %s for %s", level, name);
              Breach.unless(
                  USUAL_LEVELS.contains(name) || model.extraLevels().contains(name),
                  "Policy.levels() has %s, which would get no column: list it in extraLevels()",
                  name);
            });
  }

  private static void checkRule(Policy policy, double level) {
    Breach.unless(!policy.describe(Double::toString).isBlank(), "Policy.describe() is blank");
    for (int period = 0; period < PERIODS; period++) {
      for (double stock : new double[] {-level - 1, 0, level / 2, level, 10 * level + 1}) {
        double onHand = Math.max(0, stock);
        requireUpTo(
            onHand, "Policy.scrap(" + period + ", " + onHand + ")", policy.scrap(period, onHand));
        requireUpTo(
            Double.MAX_VALUE,
            "Policy.order(" + period + ", " + stock + ")",
            policy.order(period, stock));
      }
    }
  }

  private static void requireUpTo(double most, String call, double value) {
    Breach.unless(
        value >= -ROUNDING && value <= most + ROUNDING,
        "%s is %s: it must be %s",
        call,
        value,
        most == Double.MAX_VALUE ? "finite and 0 or more" : "from 0 to " + most);
  }
}
