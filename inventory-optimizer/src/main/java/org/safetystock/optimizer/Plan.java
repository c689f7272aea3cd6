package org.safetystock.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Costs;
import org.safetystock.api.Demand;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.assemble.Failure;
import org.safetystock.optimizer.decide.Criterion;
import org.safetystock.optimizer.decide.Prices;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.order.Adjustment;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.pipeline.Pipeline;
import org.safetystock.optimizer.table.Rounded;

/**
 * One item's policy with all its figures, or the reason why it has none. Immutable.
 *
 * <p>A failed plan has an {@link #error()}. Its optional values are empty, and the methods that
 * must return a value throw {@link IllegalStateException}.
 */
public final class Plan {
  private record Solved(Planner planner, ItemPlan result, List<Adjustment> adjustments) {}

  private final Item item;
  private final @Nullable Solved solved;
  private final @Nullable Failure failure;
  private final String abcClass;

  private Plan(Item item, @Nullable Solved solved, @Nullable Failure failure, String abcClass) {
    this.item = item;
    this.solved = solved;
    this.failure = failure;
    this.abcClass = abcClass;
  }

  static Plan of(Planner planner, Problem problem, Criterion criterion) {
    return of(planner, problem, criterion, List.of());
  }

  private static Plan of(
      Planner planner, Problem problem, Criterion criterion, List<Adjustment> adjustments) {
    ItemPlan result = Pipeline.complete(problem, criterion, adjustments);
    return new Plan(problem.item().item(), new Solved(planner, result, adjustments), null, "");
  }

  static Plan failed(Item item, RuntimeException cause) {
    return new Plan(item, null, Failure.of(item, cause), "");
  }

  /** Returns what the stages found. */
  @Internal
  public ItemPlan result() {
    return solved().result;
  }

  /** Returns the planner that made this plan, with what it had learned. */
  @Internal
  public Planner planner() {
    return solved().planner;
  }

  /** Returns the {@link #error()} with its place apart. */
  @Internal
  public Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns this plan, or throws its error as an {@link InputException}. */
  @Internal
  public Plan orThrow() {
    if (failure != null) {
      throw new InputException(failure.text());
    }
    return this;
  }

  /** Returns the {@link #notes()} as values. */
  @Internal
  public List<Note> typedNotes() {
    return solved == null ? item.typedNotes() : solved.result.notes();
  }

  /** Returns a way to make this plan again, which does not keep its demand law in memory. */
  @Internal
  public Supplier<Plan> recipe() {
    Function<Item, Plan> steps = steps();
    Item planned = item;
    return () -> steps.apply(planned);
  }

  /** Returns the same without the item, for a caller that keeps it in a smaller form. */
  @Internal
  public Function<Item, Plan> steps() {
    return steps(solved().planner, result().decision().criterion(), solved().adjustments, abcClass);
  }

  /** Plans the item as it stands on another day, by the same planner and criterion. */
  @Internal
  public Plan again(Item later) {
    return steps(solved().planner, result().decision().criterion(), List.of(), abcClass)
        .apply(later);
  }

  private static Function<Item, Plan> steps(
      Planner planner, Criterion criterion, List<Adjustment> adjustments, String abcClass) {
    return item -> {
      Plan plan = planner.tryPlan(item).withAbcClass(abcClass);
      return plan.solved == null || (criterion.equals(Overruled.AS_ASKED) && adjustments.isEmpty())
          ? plan
          : plan.by(plan.problem(), criterion, adjustments);
    };
  }

  /** Returns the item that was planned. */
  public Item item() {
    return item;
  }

  /** Returns the description or the supplier; empty if the item's model claims that name. */
  @Internal
  public String label(Term term) {
    return item.text(term).filter(text -> solved == null || !term.yieldsTo(model())).orElse("");
  }

  /** Returns why the item could not be planned, with the place and the cure. */
  public Optional<String> error() {
    return failure().map(Failure::text);
  }

  /** Returns, in plain words, why the method was chosen and what was assumed or left out. */
  public List<String> notes() {
    return typedNotes().stream().map(Note::text).toList();
  }

  /** Returns whether the item's model has no use for the term or parameter of this name. */
  public boolean ignores(String name) {
    return problem().terms().ignores(name);
  }

  /** Returns a figure; empty if the inputs do not determine it. */
  public OptionalDouble get(Figure figure) {
    double value = orNaN(figure);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  double orNaN(Figure figure) {
    if (solved == null) {
      return Double.NaN;
    }
    return Figures.get(solved.result, figure) + 0.0;
  }

  /** Returns the level that was decided, in units: the reorder point, for instance. */
  public double level() {
    return Figures.get(result(), Figure.LEVEL) + 0.0;
  }

  /** Returns the safety factor Z. */
  public double z() {
    return Figures.get(result(), Figure.Z) + 0.0;
  }

  /** Returns the probability of a cycle without shortage, from 0 to 1. */
  public double serviceLevel() {
    return Figures.get(result(), Figure.EXPECTED_SERVICE_LEVEL);
  }

  /** Returns the ordering rule. */
  public Policy policy() {
    return result().decision().policy();
  }

  /** Returns the model that was used. */
  public InventoryModel model() {
    return result().item().model();
  }

  /**
   * Returns the method that was used; never one that only chooses another. A plugin's method has no
   * constant and gives {@link Method#AUTO}: see {@link #methodId()}.
   */
  public Method method() {
    return Method.named(methodId()).orElse(Method.AUTO);
  }

  /** Returns the id of the method that was used, such as {@code zayats}. */
  public String methodId() {
    return result().forecast().methodId();
  }

  /** Returns what the item asks to be decided by. */
  public Objective objective() {
    Term target = problem().target();
    return target == null
        ? Objective.COST
        : target == Term.FILL_RATE ? Objective.FILL_RATE : Objective.SERVICE_LEVEL;
  }

  /** Returns the demand as the method estimated it. */
  public Demand demand() {
    return result().forecast().demand();
  }

  /** Returns the model's trade-off for this item. */
  public TradeOff tradeOff() {
    return problem().tradeOff();
  }

  /** Returns h and g, the model's own or the item's, if both are known. */
  public Optional<Costs> costs() {
    Prices prices = solved == null ? null : problem().prices();
    return prices == null || Double.isNaN(prices.holding() + prices.shortage())
        ? Optional.empty()
        : Optional.of(Costs.of(prices.holding(), prices.shortage()));
  }

  /** Returns the cost of holding one unit for a year, in whichever form it was given. */
  public OptionalDouble annualHoldingCost() {
    double cost = solved == null ? Double.NaN : problem().prices().annualHolding();
    return Double.isNaN(cost) ? OptionalDouble.empty() : OptionalDouble.of(cost);
  }

  /**
   * Returns whether the model asked for the lead time, its sd, the check interval or the order
   * quantity, given or not. A model for one-off orders may need none of them.
   */
  public boolean uses(Term term) {
    return problem().terms().wasUsed(term);
  }

  /** Returns smooth, erratic, intermittent or lumpy; the empty string without a sales history. */
  public String pattern() {
    return solved == null ? "" : DemandProfile.pattern(result().forecast());
  }

  /** Returns "met", or the article's limits that the history breaks; empty without a history. */
  public String articleLimits() {
    return solved == null ? "" : DemandProfile.articleLimits(result().forecast());
  }

  /** Returns X for γ up to 0.5, Y up to 1, else Z; the empty string without demand. */
  public String xyzClass() {
    return solved == null ? "" : DemandProfile.xyzClass(result().forecast());
  }

  /** Returns A, B or C; the empty string unless a catalogue ranked the item by its value. */
  public String abcClass() {
    return abcClass;
  }

  /** Returns this plan with the class that a ranking gives it: A, B, C or the empty string. */
  public Plan withAbcClass(String abcClass) {
    if (abcClass.length() > 1 || !"ABC".contains(abcClass)) {
      throw new IllegalArgumentException("A class is A, B, C or empty: " + abcClass);
    }
    return new Plan(item, solved, failure, abcClass);
  }

  /**
   * Returns the figures of another level, in units, by the same measure. It is zero or more, unless
   * backorders are charged by time.
   */
  public Plan atLevel(double level) {
    if (!((level >= 0 || (solved != null && problem().chargesTime())) && Double.isFinite(level))) {
      throw new IllegalArgumentException("A level must be finite and at least 0: " + level);
    }
    return by(Criterion.level(level));
  }

  /** Returns the plan of the least level that gives this service, or else of the greatest level. */
  public Plan atServiceLevel(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException("A service level lies between 0 and 1: " + probability);
    }
    return by(Criterion.serviceLevel(probability));
  }

  /**
   * Returns the plan with the least cost when each unit of money in stock is charged {@code price}
   * a year on top of the holding cost, as under a budget. The figures leave that charge out. A plan
   * that failed, has a target or has no stock value is returned as it is.
   *
   * @param price zero or more; infinity gives the least level
   */
  public Plan atStockPrice(double price) {
    if (!(price >= 0)) {
      throw new IllegalArgumentException("A price must be at least 0: " + price);
    }
    boolean responds = orNaN(Figure.STOCK_VALUE) >= 0 && objective() == Objective.COST;
    return responds ? by(new Overruled(Criterion.atStockPrice(price))) : this;
  }

  /** Returns the plan with the least cost, whatever the target or budget, if costs decide one. */
  public Optional<Plan> atLeastCost() {
    return solved != null && problem().prices().canDecide()
        ? Optional.of(by(Criterion.LEAST_COST))
        : Optional.empty();
  }

  /** Returns this plan with another order today. A plan at another level does not inherit that. */
  @Internal
  public Plan adjusted(Adjustment adjustment) {
    List<Adjustment> all = new ArrayList<>(solved().adjustments);
    all.add(adjustment);
    return by(problem(), result().decision().criterion(), List.copyOf(all));
  }

  /** Returns this plan without today's stock and order, which makes trying other levels cheap. */
  @Internal
  public Plan withoutStock() {
    return solved == null || !result().item().stock().isKnown()
        ? this
        : by(problem().withoutStock(), result().decision().criterion(), List.of());
  }

  private Plan by(Criterion criterion) {
    return by(problem(), criterion, List.of());
  }

  /** A model that fails at the new level gives a failed plan, so that one item stops no run. */
  private Plan by(Problem problem, Criterion criterion, List<Adjustment> adjustments) {
    try {
      return ModelException.guard(
              model(), () -> of(solved().planner, problem, criterion, adjustments))
          .withAbcClass(abcClass);
    } catch (InputException | ModelException cause) {
      return failed(item, cause);
    }
  }

  private Problem problem() {
    return result().decision().problem();
  }

  private Solved solved() {
    if (solved == null) {
      throw new IllegalStateException(
          "Item " + item + " was not planned: " + error().orElseThrow());
    }
    return solved;
  }

  @Override
  public String toString() {
    return item + ": " + error().orElseGet(() -> policy().describe(Rounded::units));
  }
}
