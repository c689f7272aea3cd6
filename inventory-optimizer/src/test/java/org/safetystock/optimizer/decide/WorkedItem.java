package org.safetystock.optimizer.decide;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.safetystock.api.Candidates;
import org.safetystock.api.Demand;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Parameter;
import org.safetystock.api.Policy;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.note.Notes;

/**
 * An item whose figures can be worked by hand. It sells 10 a day with an sd of 2, is reviewed every
 * 10 days and delivered in 6, so its level covers a normal law with a mean of 160 and an sd of 8.
 */
public final class WorkedItem {
  public static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

  private static final InventoryModel MODEL = new ReviewedModel();
  private static final Planner PLANNER = Planner.create(List.of(MODEL));

  private final Item.Builder item = Item.builder("A").asOf(TODAY);

  /** Takes further terms, such as {@code "sd=0 on_hand=35"}. */
  public WorkedItem(String terms) {
    for (String term :
        ("method=brown mean=10 sd=2 lead_time=6 review_period=10 " + terms).split(" ")) {
      item.set(term.split("=")[0], term.split("=")[1]);
    }
  }

  /** Returns an entry for the days that lie so many after the plan's. */
  public static DatedValue days(int first, int last, double value) {
    return new DatedValue(TODAY.plusDays(first), TODAY.plusDays(last), value);
  }

  public static DatedValue day(int day, double value) {
    return days(day, day, value);
  }

  public WorkedItem with(Timetable timetable, DatedValue... entries) {
    item.timetable(timetable, List.of(entries));
    return this;
  }

  public DatedItem dated() {
    return DatedItem.of(item.build(), MODEL, new Notes(List.of()));
  }

  public Problem problem() {
    return PLANNER.pipeline().pose(dated());
  }

  public Decision decision() {
    return Decision.of(problem(), Criterion.AS_ASKED);
  }

  private static final class ReviewedModel implements InventoryModel {
    private static final Parameter REVIEW =
        Parameter.duration("review_period", "Time between orders, or best.").orBest();

    @Override
    public String id() {
      return "reviewed";
    }

    @Override
    public String description() {
      return "Order up to the level at each review.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(REVIEW);
    }

    @Override
    public TradeOff tradeOff(ItemTerms item) {
      return every(item.value(REVIEW), item);
    }

    /** Offers those of 5, 10 and 20 days that sell the least order. */
    @Override
    public Optional<Candidates> candidates(ItemTerms item) {
      if (!item.wantsBest(REVIEW)) {
        return Optional.empty();
      }
      double[] reviews =
          DoubleStream.of(5, 10, 20)
              .filter(days -> days * item.demand().mean() >= item.packing().minOrder())
              .toArray();
      return Optional.of(Candidates.list(reviews, days -> every(days, item)).insteadOf(reviews[0]));
    }

    private static TradeOff every(double review, ItemTerms item) {
      Demand demand = item.demand();
      double leadTime = item.leadTime();
      return TradeOff.covering(leadTime + review, demand::over)
          .cycleLength(review)
          .cycleStock(demand.mean() * review / 2)
          .fillRate(demand.over(leadTime), demand.over(leadTime + review))
          .drawdown(() -> demand.over(leadTime + review / 2))
          .build(UpTo::new);
    }
  }

  record UpTo(double level) implements Policy {
    @Override
    public Map<String, Double> levels() {
      return Map.of(ORDER_UP_TO, level);
    }

    @Override
    public double order(long period, double position) {
      return Math.max(0, level - position);
    }
  }
}
