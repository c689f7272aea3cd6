package org.safetystock.model.fixedperiod;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.api.Histogram;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Packing;
import org.safetystock.api.Parameter;
import org.safetystock.api.TradeOff;
import org.safetystock.api.TradeOffBuilder;

/** The article's model (2): the order-up-to level covers the lead time and one review period. */
public final class FixedPeriodModel implements InventoryModel {
  private static final Parameter REVIEW_PERIOD =
      Parameter.duration("review_period", "Time between orders.").above(0);

  /** Creates the model; {@link java.util.ServiceLoader} calls this. */
  public FixedPeriodModel() {}

  @Override
  public String id() {
    return "fixed-period";
  }

  @Override
  public String description() {
    return "At each review, order enough to lift the stock position to the order-up-to level.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(REVIEW_PERIOD);
  }

  @Override
  public TradeOff tradeOff(ItemTerms item) {
    Demand demand = item.demand();
    double review = item.value(REVIEW_PERIOD);
    double leadTime = item.leadTime();
    double leadTimeSd = item.leadTimeSd();
    Packing packing = item.packing();
    Optional<Histogram> overshoot = Overshoot.of(packing, demand, review);
    UnaryOperator<Distribution> lessOvershoot = law -> overshoot.map(law::minus).orElse(law);
    Distribution untilNextDelivery =
        lessOvershoot.apply(demand.over(leadTime + review, leadTimeSd));
    DoubleFunction<Distribution> cover =
        span ->
            span == leadTime + review
                ? untilNextDelivery
                : lessOvershoot.apply(demand.over(span, leadTimeSd));
    TradeOffBuilder tradeOff =
        TradeOff.covering(leadTime + review, cover)
            .cycleLength(review)
            .cycleStock(demand.mean() * review / 2)
            .fillRate(cover.apply(leadTime), untilNextDelivery);
    if (item.orderCost().isPresent() && (overshoot.isPresent() || untilNextDelivery.isWhole())) {
      // A review that finds the position still at the level places no order.
      double ordering = lessOvershoot.apply(demand.over(review)).tail(0);
      tradeOff.ordersPerCycle(Math.min(1, Math.max(0, ordering)));
    }
    return tradeOff.build(level -> new OrderUpToPolicy(level, review, packing));
  }
}
