package org.safetystock.optimizer.run;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.CatalogueStep;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.step.Tally;

/**
 * Ranks items by the value of a year's demand: A makes the first 80% of it, B the next 15%, C the
 * rest. It counts items in narrow bands of value, so its size does not grow with the catalogue.
 */
final class ValueRanking implements Tally<ValueRanking> {
  private static final long serialVersionUID = 1;

  /** Leaves 12 bits of a double's fraction: values within 0.025% may share a band, and a class. */
  private static final int DROPPED_BITS = 40;

  private final HashMap<Long, Long> itemsInBand = new HashMap<>();

  /** Gives each item that has a unit cost its class. */
  record Step() implements CatalogueStep<ValueRanking> {
    @Override
    public boolean concerns(Item item) {
      return item.has(Term.UNIT_COST);
    }

    @Override
    public ValueRanking tally(Settlements earlier) {
      return new ValueRanking();
    }

    @Override
    public Settlement settle(ValueRanking ranking, CataloguePass catalogue) {
      return ranking.classes();
    }
  }

  /** The least bands of classes A and B. */
  private record Classes(long leastA, long leastB) implements Settlement {
    @Override
    public boolean changesFigures() {
      return false;
    }

    @Override
    public Plan apply(Plan plan) {
      OptionalDouble value = plan.get(Figure.ANNUAL_DEMAND_VALUE);
      if (value.isEmpty()) {
        return plan;
      }
      long band = band(value.getAsDouble());
      return plan.withAbcClass(band >= leastA ? "A" : band >= leastB ? "B" : "C");
    }
  }

  @Override
  public ValueRanking fresh() {
    return new ValueRanking();
  }

  @Override
  public void add(Plan plan) {
    plan.get(Figure.ANNUAL_DEMAND_VALUE)
        .ifPresent(value -> itemsInBand.merge(band(value), 1L, Long::sum));
  }

  @Override
  public void merge(ValueRanking other) {
    other.itemsInBand.forEach((band, items) -> itemsInBand.merge(band, items, Long::sum));
  }

  /** Returns the classes. The item that crosses a boundary belongs to the higher class. */
  private Classes classes() {
    NavigableMap<Long, Long> bands = new TreeMap<>(itemsInBand).tailMap(0L, false).descendingMap();
    double total = bands.entrySet().stream().mapToDouble(ValueRanking::value).sum();
    // The bands' own rounding must not move a sum of exactly 80% below the boundary.
    double slack = 1 - Math.scalb(1.0, DROPPED_BITS - 52);
    long leastA = Long.MAX_VALUE;
    long leastB = Long.MAX_VALUE;
    double above = 0;
    for (Map.Entry<Long, Long> band : bands.entrySet()) {
      leastA = above < 0.80 * total * slack ? band.getKey() : leastA;
      leastB = above < 0.95 * total * slack ? band.getKey() : leastB;
      above += value(band);
    }
    return new Classes(leastA, leastB);
  }

  private static long band(double value) {
    return Double.doubleToLongBits(value) >>> DROPPED_BITS;
  }

  private static double value(Map.Entry<Long, Long> band) {
    return band.getValue() * Double.longBitsToDouble(band.getKey() << DROPPED_BITS);
  }
}
