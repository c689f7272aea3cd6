package org.safetystock.optimizer.present;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.safetystock.api.Packing;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.assemble.ItemStatus;
import org.safetystock.optimizer.assemble.Stock;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.decide.Timing;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.order.TodaysOrder;
import org.safetystock.optimizer.table.Rounded;

/**
 * Why this quantity: the steps from the demand to today's order. Each step is the difference of two
 * rounded subtotals, so the numbers add up as they are shown.
 */
public final class OrderSum {

  /**
   * One line of the sum.
   *
   * @param word the label in brief
   * @param isTotal whether it is the sum of the steps above, rather than a step
   */
  public record Step(String label, String word, BigDecimal units, boolean isTotal) {
    /** Returns the units without their sign. */
    public String size() {
      return String.format(Locale.ROOT, "%,." + Math.max(0, units.scale()) + "f", units.abs());
    }

    /** Returns the sign that stands before the step. */
    public String sign() {
      return isTotal ? "=" : units.signum() < 0 ? "−" : "+";
    }

    /** Returns a total with its own sign, and a step without. */
    public String amount() {
      return (isTotal && units.signum() < 0 ? "−" : "") + size();
    }
  }

  private static final int MOST_DECIMALS = 6;

  private final List<Step> steps = new ArrayList<>();
  private final int decimals;
  private double exact;
  private BigDecimal shown = BigDecimal.ZERO;

  private OrderSum(int decimals) {
    this.decimals = decimals;
  }

  /** Returns the sum of a plan whose order is known, be it zero. */
  public static Optional<OrderSum> of(Plan plan) {
    if (plan.get(Figure.ORDER_NOW).isEmpty() || plan.get(Figure.STOCK_POSITION).isEmpty()) {
      return Optional.empty();
    }
    ItemPlan result = plan.result();
    OrderSum sum = new OrderSum(decimals(result));
    sum.addLevel(plan);
    sum.addStock(result);
    sum.addRounding(result);
    for (TodaysOrder.Change change : result.order().changes()) {
      String text = change.note().text();
      sum.add(
          Character.toUpperCase(text.charAt(0)) + text.substring(1),
          word(change.note()),
          change.units());
    }
    sum.total("Order today");
    return Optional.of(sum);
  }

  /** Enough to show what the user gave as it was given, and a level to three digits. */
  private static int decimals(ItemPlan plan) {
    Stock stock = plan.item().stock();
    Packing packing = plan.decision().problem().packing();
    double level = Math.abs(plan.decision().performance().level());
    int decimals =
        packing.wholeUnits() || level >= 100 || level == 0
            ? 0
            : Math.min(MOST_DECIMALS, 2 - (int) Math.floor(Math.log10(level)));
    for (double given :
        new double[] {stock.onHand(), stock.backorders(), stock.position(), plan.order().units()}) {
      int own = new BigDecimal(given, new MathContext(12)).stripTrailingZeros().scale();
      decimals = Math.max(decimals, Math.min(own, 3));
    }
    return decimals;
  }

  private void addLevel(Plan plan) {
    ItemPlan result = plan.result();
    Problem problem = result.decision().problem();
    if (!Overruled.isStocked(problem)) {
      ItemStatus status = result.item().terms().status();
      String why = status == ItemStatus.ACTIVE ? "no demand is expected" : "it is " + status;
      start("No stock is wanted, since " + why, "wanted", 0);
      return;
    }
    double safety = plan.get(Figure.SAFETY_STOCK).orElse(0);
    boolean isPoint = plan.level() == result.decision().level(Policy.REORDER_POINT);
    addDemand(problem, plan.level() - safety, isPoint);
    if (safety < 0) {
      add("Demand that is left uncovered" + setBy(result), "uncovered", safety);
    } else {
      add("Safety stock" + setBy(result), "safety", safety);
    }
    total(isPoint ? "Reorder point" : "Level to order up to");
  }

  /** The forecast is what a buyer can check; what the model covers beyond it stands apart. */
  private void addDemand(Problem problem, double covered, boolean isPoint) {
    Timing timing = problem.timing();
    double span = isPoint ? timing.leadTime() : timing.exposure();
    double forecast = problem.forecast().demand().expected(0, span);
    Count days = new Count(span * problem.item().period().days(), "day");
    String until = isPoint ? " until this order arrives" : " until the next order arrives";
    // Less than this is the error of a sampled or a binned law.
    double rest = Math.abs(covered - forecast) <= 0.005 * forecast ? 0 : covered - forecast;
    start("Forecast for the " + days + until, "demand", covered - rest);
    Packing packing = problem.packing();
    if (isPoint && rest > 0 && timing.untilNextChance() > 0) {
      add("Sold before a low stock is noticed, on average", "until noticed", rest);
    } else if (!isPoint && rest < 0 && packing.minOrder() + packing.packSize() > 0) {
      add("What rounding orders up will add, on average", "that rounding usually adds", rest);
    } else {
      add("Allowance of the model " + problem.item().model().id(), "allowance", rest);
    }
  }

  private static String setBy(ItemPlan plan) {
    for (Note note : plan.notes()) {
      if (note.code() == NoteCode.LEVEL_CAPPED) {
        return ", as far as " + note.arguments().get(0) + " allows";
      }
    }
    return plan.item().terms().has(Term.FIXED_LEVEL)
        ? ", as fixed_level leaves it"
        : plan.notes().stream().anyMatch(note -> note.code() == NoteCode.LEVEL_RAISED)
            ? ", as min_stock asks"
            : "";
  }

  private void addStock(ItemPlan plan) {
    Stock stock = plan.item().stock();
    add("On hand", "on hand", -stock.onHand());
    add("On order", "on order", -stock.arrivingBefore(Double.POSITIVE_INFINITY));
    add(
        "On order, but due too late to count",
        "due too late",
        stock.position() - plan.projection().position());
    add("Owed to customers", "owed", stock.backorders());
    add(
        "Thrown away today",
        "thrown away",
        plan.decision().policy().scrap(0, Math.max(0, stock.onHand())));
  }

  private void addRounding(ItemPlan plan) {
    double planned = plan.order().planned();
    if (round(planned).compareTo(shown) == 0) {
      exact = planned;
      return;
    }
    Decision decision = plan.decision();
    Packing packing = decision.problem().packing();
    boolean stocked = Overruled.isStocked(decision.problem());
    double lot = stocked ? decision.level(Policy.ORDER_QUANTITY) : Double.NaN;
    double max = stocked ? decision.level(Policy.ORDER_UP_TO) : Double.NaN;
    double onToMax = max - decision.performance().level();
    boolean isShort = exact > 0;
    total(isShort ? "Shortfall" : "Difference");
    double more = planned - exact;
    if (planned == 0) {
      add(
          isShort
              ? "Too little for the model to order yet"
              : "Stock to spare, so nothing is needed",
          isShort ? "not yet" : "to spare",
          more);
    } else if (more > 0 && onToMax > 0) {
      add("On to the maximum of " + Rounded.units(max), "to the maximum", onToMax);
      add("To make an order that the supplier accepts", "rounding", planned - exact);
    } else if (more > 0 && decision.problem().lacksLot()) {
      add("To last until the next order can arrive", "until the next order", more);
    } else if (more > 0 && lot > 0) {
      add("To make whole lots of " + Rounded.units(lot), "to whole lots", more);
    } else if (more > 0 && Math.abs(planned - packing.roundUp(exact)) <= 1e-9 * planned) {
      if (exact < packing.minOrder()) {
        add(
            "To reach the minimum of " + Rounded.units(packing.minOrder()),
            "to the minimum",
            packing.minOrder() - exact);
      }
      String packs = packing.packSize() > 0 ? "packs" : "units";
      add(
          "To make whole "
              + packs
              + (packing.packSize() > 0 ? " of " + Rounded.units(packing.packSize()) : ""),
          "to whole " + packs,
          planned - exact);
    } else {
      add("By the rule of the model " + plan.item().model().id(), "by the model", more);
    }
  }

  private static String word(Note reason) {
    return switch (reason.code()) {
      case LOST_SALES_NOT_BOUGHT -> "for lost sales";
      case BOOKED_ORDERS -> "booked";
      case BOOKED_ORDERS_SERVED -> "to serve all that is booked";
      case CLOSURE -> "for the closure";
      case TOPPED_UP, TOPPED_UP_BESIDE_FIXED -> "to the supplier's minimum";
      case WAITS_FOR_MINIMUM, MINIMUM_OUT_OF_REACH -> "waiting for the supplier's minimum";
      case CUT_BY_SPEND_LIMIT, CUT_WITH_MINIMUM -> "over the spend limit";
      case ORDER_CAPPED -> "over the cap";
      case ORDER_GIVEN, ORDER_OVERRIDDEN -> "by order_override";
      case ORDERED_TODAY -> "ordered earlier today";
      default -> reason.code().toString().replace('_', ' ');
    };
  }

  private void start(String label, String word, double units) {
    exact = units;
    shown = round(units);
    steps.add(new Step(label, word, shown, false));
  }

  private void add(String label, String word, double units) {
    exact += units;
    BigDecimal step = round(exact).subtract(shown);
    if (step.signum() != 0) {
      steps.add(new Step(label, word, step, false));
      shown = shown.add(step);
    }
  }

  private void total(String label) {
    steps.add(new Step(label, "", shown, true));
  }

  /**
   * Halves go up on both sides of zero, so that a given number shifts a subtotal by just itself.
   */
  private BigDecimal round(double units) {
    BigDecimal nudge = BigDecimal.valueOf(500_001, decimals + 6);
    return new BigDecimal(units).add(nudge).setScale(decimals, RoundingMode.FLOOR);
  }

  /** Returns the lines; the last is the order. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Returns the sum on one line, such as "140 demand + 20 safety − 40 on hand = 120". */
  public String text() {
    StringJoiner text = new StringJoiner(" ");
    for (Step step : steps) {
      if (!step.isTotal) {
        String sign = text.length() == 0 && step.units.signum() >= 0 ? "" : step.sign() + " ";
        text.add(sign + step.size() + " " + step.word);
      }
    }
    return text + " = " + steps.get(steps.size() - 1).amount();
  }
}
