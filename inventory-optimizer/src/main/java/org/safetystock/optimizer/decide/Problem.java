package org.safetystock.optimizer.decide;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Candidates;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.api.Packing;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.forecast.Forecast;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.solver.Minimiser;
import org.safetystock.optimizer.solver.Targets;
import org.safetystock.optimizer.supply.Offer;

/**
 * One item, posed: its demand, its model's trade-off and its prices. It chooses the level.
 *
 * @param charged the R and E that have prices: the trade-off's own, or their averages over time
 * @param choice null if the model offers no candidates
 * @param target the service level or the fill rate, if one decides; null if costs do
 * @param notes those of the stages so far
 */
public record Problem(
    DatedItem item,
    Forecast forecast,
    ModelTerms terms,
    TradeOff tradeOff,
    TradeOff charged,
    @Nullable Choice choice,
    Timing timing,
    Packing packing,
    Prices prices,
    @Nullable Term target,
    Minimiser solver,
    Correction correction,
    List<Note> notes) {

  /** How close to the optimum the solver must come before whole levels are compared, in units. */
  private static final double WHOLE_TOLERANCE = 0.5;

  /**
   * Asks the item's model for its trade-off.
   *
   * @throws org.safetystock.api.InputException if the terms do not suit the model, or leave nothing
   *     to decide by
   */
  public static Problem of(DatedItem item, Forecast forecast, Minimiser solver, Notes notes) {
    ModelTerms terms = new ModelTerms(item, forecast, notes);
    Optional<Candidates> offered = item.model().candidates(terms);
    return offered.isPresent()
        ? Choice.best(terms, offered.get(), Choice.OWN_LEVEL, solver).orElseThrow()
        : pose(terms, item.model().tradeOff(terms), null, solver);
  }

  static Problem pose(
      ModelTerms terms, TradeOff tradeOff, @Nullable Choice choice, Minimiser solver) {
    DatedItem item = terms.item();
    List<Note> notes = terms.closingNotes(requireSound(tradeOff), choice != null);
    Timing timing = terms.timing(tradeOff);
    Packing packing = terms.packing();
    Prices prices = Prices.of(item, terms.demand(), tradeOff, packing, choice != null);
    Term target =
        item.terms().has(Term.SERVICE_LEVEL)
            ? Term.SERVICE_LEVEL
            : item.terms().has(Term.FILL_RATE) ? Term.FILL_RATE : null;
    if (target == null && !item.terms().settlesLevel()) {
      prices.requireDecisive(
          item.item(), tradeOff.costs().isPresent(), terms.wasUsed(Term.ORDER_QUANTITY));
    }
    return new Problem(
        item,
        terms.forecast(),
        terms,
        tradeOff,
        charged(terms, tradeOff, prices),
        choice,
        timing,
        packing,
        prices,
        target,
        solver,
        Correction.NONE,
        notes);
  }

  /**
   * Returns the same problem, at the same prices, with another demand for the model to cover, and a
   * lead time that is longer by {@code delay} periods.
   */
  public Problem facing(Demand demand, double delay) {
    ModelTerms other = terms.facing(demand, delay);
    Candidates offered = choice == null ? null : item.model().candidates(other).orElse(null);
    TradeOff posed =
        requireSound(
            choice == null || offered == null
                ? item.model().tradeOff(other)
                : offered.tradeOff(choice.value()));
    return new Problem(
        item,
        forecast,
        other,
        posed,
        charged(other, posed, prices),
        choice,
        timing,
        packing,
        prices,
        target,
        solver,
        correction,
        notes);
  }

  private static TradeOff charged(ModelTerms terms, TradeOff tradeOff, Prices prices) {
    if (!prices.chargesTime() || terms.demand().mean() == 0) {
      return tradeOff;
    }
    DatedItem item = terms.item();
    if (item.stock().losesSales()) {
      throw item.item()
          .refusal(
              Term.ANNUAL_BACKORDER_COST,
              "does not apply where sales are lost: give shortage_cost instead");
    }
    Distribution drawdown =
        tradeOff
            .drawdown()
            .orElseThrow(
                () ->
                    item.item()
                        .refusal(
                            Term.ANNUAL_BACKORDER_COST,
                            terms.wasUsed(Term.ORDER_QUANTITY) && tradeOff.cycleLength().isEmpty()
                                ? "needs the size of an order: give order_quantity or order_cost"
                                : "is not offered by the model "
                                    + item.model().id()
                                    + ": give shortage_cost instead"));
    return requireSound(new OverTime(tradeOff, drawdown));
  }

  /** Returns the same problem with one more note. */
  public Problem noting(Note note) {
    return with(item, correction, note);
  }

  /** Returns the same problem, to be decided and measured with a correction. */
  public Problem corrected(Correction other, Note... told) {
    return with(item, other, told);
  }

  /** Returns the same problem with no stock to project, and so no order to work out. */
  public Problem withoutStock() {
    return with(item.withoutStock(), correction);
  }

  private Problem with(DatedItem dated, Correction other, Note... more) {
    return new Problem(
        dated,
        forecast,
        terms,
        tradeOff,
        charged,
        choice,
        timing,
        packing,
        prices,
        target,
        solver,
        other,
        more.length == 0 ? notes : Stream.concat(notes.stream(), Stream.of(more)).toList());
  }

  private static TradeOff requireSound(TradeOff tradeOff) {
    double range = tradeOff.maxZ() - tradeOff.minZ();
    if (!(range >= 0
        && tradeOff.unitsPerZ() > 0
        && Double.isFinite(range * tradeOff.unitsPerZ()))) {
      throw new ArithmeticException("its range of Z, or its units in one Z, are not finite");
    }
    return tradeOff;
  }

  /** Returns whether any demand is expected. */
  public boolean hasDemand() {
    return forecast.demand().mean() > 0;
  }

  /** Returns whether demand is expected, and the item has not stopped selling either. */
  public boolean sells() {
    return hasDemand() && !forecast.hasStopped();
  }

  /** Returns the expected units of the next year. */
  public double annualDemand() {
    return forecast.demand().yearlyMean() * item.period().perYear();
  }

  /** Lots are used up as fast as the year sells, whereas reviews come by the calendar. */
  double cyclesNextYear() {
    Demand demand = forecast.demand();
    return terms.wasUsed(Term.ORDER_QUANTITY) && hasDemand()
        ? prices.cyclesPerYear() * (demand.yearlyMean() / demand.mean())
        : prices.cyclesPerYear();
  }

  /** Returns Z, with a yearly charge of {@code stockPrice} on each unit of money in stock. */
  double solve(double stockPrice) {
    if (!hasDemand()) {
      return tradeOff.z(0);
    }
    double z =
        target == null
            ? cheapest(stockPrice)
            : meet(target, target == Term.FILL_RATE ? this::fillRate : this::serviceLevel);
    // A fill rate is a share, so even the faintest hope of a sale would ask for stock.
    return forecast.hasStopped() && !forecast.demand().isIndependent() ? tradeOff.z(0) : z;
  }

  double cheapest(double stockPrice) {
    double charge = stockPrice * prices.unit() / prices.cyclesPerYear();
    double kappa =
        correction.holding()
            * (prices.holding() + (Double.isNaN(charge) ? 0 : charge))
            / prices.shortage();
    double z;
    if (Double.isInfinite(kappa)) {
      z = charged.minZ();
    } else {
      double tolerance = forecast.wholeUnits() ? WHOLE_TOLERANCE / charged.unitsPerZ() : 0;
      z = solver.minimise(charged, kappa, tolerance);
    }
    if (forecast.wholeUnits()) {
      return tradeOff.z(cheapestWhole(charged.level(z), kappa));
    }
    return chargesTime() ? tradeOff.z(charged.level(z)) : z;
  }

  /**
   * Returns whether stock and backorders are averaged over time, so that a level may be negative.
   */
  public boolean chargesTime() {
    return charged instanceof OverTime;
  }

  /** Compares the whole levels on both sides of wherever the optimum may be; ties go down. */
  private double cheapestWhole(double level, double kappa) {
    double below = Math.floor(level - WHOLE_TOLERANCE);
    double first = chargesTime() ? below : Math.max(0, below);
    double best = first;
    double least = Double.POSITIVE_INFINITY;
    for (int above = 0; above <= 2 && Double.isFinite(kappa); above++) {
      double z = charged.z(first + above);
      double cost = kappa * charged.residual(z) + charged.deficit(z);
      if (cost < least * (1 - 1e-12)) {
        best = first + above;
        least = cost;
      }
    }
    return best;
  }

  private double meet(Term target, DoubleUnaryOperator measure) {
    return reach(measure, item.terms().get(target))
        .orElseThrow(() -> item.item().refusal(target, "is more than any level gives: lower it"));
  }

  OptionalDouble reach(DoubleUnaryOperator measure, double target) {
    return Targets.meet(tradeOff, measure, target, forecast.wholeUnits());
  }

  double serviceLevel(double z) {
    return correction.serviceLevel(tradeOff.serviceLevel(z));
  }

  OptionalDouble offeredFillRate(double z) {
    OptionalDouble computed = tradeOff.fillRate(z);
    return computed.isEmpty()
        ? computed
        : OptionalDouble.of(correction.fillRate(computed.getAsDouble()));
  }

  private double fillRate(double z) {
    return offeredFillRate(z)
        .orElseThrow(
            () ->
                item.item()
                    .refusal(
                        Term.FILL_RATE,
                        terms.wasUsed(Term.ORDER_QUANTITY)
                            ? "needs the size of an order: give order_quantity, or an order_cost above 0 with a yearly"
                                + " holding cost (a holding_rate needs a unit_cost); or use service_level"
                            : "is not offered by the model "
                                + item.model().id()
                                + ": use service_level"));
  }

  /** Returns the model's rule, or for an item that does not sell one that fills only backorders. */
  public Policy policy(double z) {
    Policy policy = tradeOff.policy(z);
    if (!sells()) {
      return new BackordersOnly(policy, packing, "No demand is expected");
    }
    return lacksLot() ? new LotForLot(this, z, policy) : policy;
  }

  /** Returns whether the item sells, and its model asked for a lot but found none. */
  public boolean lacksLot() {
    return hasDemand() && terms.wasUsed(Term.ORDER_QUANTITY) && tradeOff.cycleLength().isEmpty();
  }

  /** Returns the quantities that the item's supplier accepts, and their prices. */
  public Offer offer() {
    CheckedTerms given = item.terms();
    NavigableMap<Double, Double> breaks = new TreeMap<>(Map.of(0.0, given.get(Term.UNIT_COST)));
    given.priceBreaks().quantities().forEach(units -> breaks.put(units, given.price(units)));
    return new Offer(
        given.orElse(Term.MIN_ORDER, 0),
        given.orElse(Term.PACK_SIZE, 0),
        packing.wholeUnits(),
        breaks);
  }
}
