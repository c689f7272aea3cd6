package org.safetystock.optimizer.buy;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.order.Exposure;
import org.safetystock.optimizer.supply.Offer;

/** One purchase order in the making: its totals, and the lines that are cheapest to raise. */
final class DraftOrder implements Serializable {
  private static final long serialVersionUID = 1;

  /** No more lines than this are raised on one order. */
  private static final int MOST_CANDIDATES = 250;

  /** A line is judged by what it would cost to add this share of the minimum through it alone. */
  private static final double TRIAL_SHARE = 0.05;

  /** A gap is filled in about this many steps. */
  private static final int STEPS = 200;

  private final TreeSet<Candidate> candidates = new TreeSet<>();
  private final Sum unitsAverted = new Sum();
  private final Sum shortageAverted = new Sum();
  private final Sum holding = new Sum();
  private BigDecimal value = BigDecimal.ZERO;
  private double minimum;
  private boolean due;
  private boolean unvalued;
  private boolean cannotWait;

  private record Candidate(double cost, TopUpLine line)
      implements Comparable<Candidate>, Serializable {
    @Override
    public int compareTo(Candidate other) {
      int byCost = Double.compare(cost, other.cost);
      return byCost != 0 ? byCost : ItemKey.BY_NAME.compare(line.key(), other.line.key());
    }
  }

  void add(DraftLine line) {
    // A line without the term counts towards the minimum, but is left as it is.
    boolean bound = !Double.isNaN(line.minOrderValue());
    minimum = bound ? Math.max(minimum, line.minOrderValue()) : minimum;
    if (line.isDue()) {
      due = true;
      unvalued |= !line.hasValue();
      cannotWait |= !bound || line.isOverridden();
      value = line.hasValue() ? value.add(line.value()) : value;
    }
    if (!bound || !line.hasValue() || line.isOverridden()) {
      return;
    }
    if (line.isDue()) {
      Exposure exposure = line.exposure();
      double averted = exposure.unitsShort(0) - exposure.unitsShort(line.units());
      unitsAverted.add(averted);
      shortageAverted.add(averted * line.shortageCost());
      holding.add(line.units() * line.holdingCost() * exposure.untilNextChance());
    }
    TopUpLine raisable = line.toTopUp();
    if (raisable != null && line.minOrderValue() > 0) {
      double trial = TRIAL_SHARE * line.minOrderValue();
      double planned = raisable.planned();
      offer(
          new Candidate(
              raisable.costPerMoney(planned, raisable.next(planned, trial), trial), raisable));
    }
  }

  private void offer(Candidate candidate) {
    candidates.add(candidate);
    if (candidates.size() > MOST_CANDIDATES) {
      candidates.pollLast();
    }
  }

  void merge(DraftOrder other) {
    other.candidates.forEach(this::offer);
    unitsAverted.add(other.unitsAverted);
    shortageAverted.add(other.shortageAverted);
    holding.add(other.holding);
    value = value.add(other.value);
    minimum = Math.max(minimum, other.minimum);
    due |= other.due;
    unvalued |= other.unvalued;
    cannotWait |= other.cannotWait;
  }

  boolean needsMinimum() {
    return due && minimum > 0;
  }

  /**
   * Tops the order up or lets it wait. The minimum has to be bought some day, so waiting saves just
   * the holding of that much until the next chance; it costs the shortage that the order averts.
   */
  MinimumOutcome settle() {
    if (value.compareTo(Offer.money(minimum)) >= 0) {
      return settled(MinimumOutcome.Outcome.MET, Map.of());
    }
    if (unvalued) {
      return settled(MinimumOutcome.Outcome.UNCHECKED, Map.of());
    }
    Map<ItemKey, Double> raised = topUp();
    if (raised.isEmpty()) {
      return settled(
          cannotWait ? MinimumOutcome.Outcome.STAYS_BELOW : MinimumOutcome.Outcome.OUT_OF_REACH,
          Map.of());
    }
    if (cannotWait) {
      return settled(MinimumOutcome.Outcome.MUST_TOP_UP, raised);
    }
    double saved = holding.get();
    for (Candidate candidate : candidates) {
      TopUpLine line = candidate.line;
      double added = raised.getOrDefault(line.key(), line.planned()) - line.planned();
      saved += added * line.holding() * line.untilNextChance();
    }
    return shortageAverted.get() > saved
        ? settled(MinimumOutcome.Outcome.TOPS_UP, raised)
        : settled(MinimumOutcome.Outcome.WAITS, Map.of());
  }

  private MinimumOutcome settled(MinimumOutcome.Outcome outcome, Map<ItemKey, Double> raised) {
    return new MinimumOutcome(outcome, minimum, value.doubleValue(), unitsAverted.get(), raised);
  }

  /** Returns the orders of the lines that were raised; none if the minimum is out of reach. */
  private Map<ItemKey, Double> topUp() {
    List<TopUpLine> lines = candidates.stream().map(Candidate::line).toList();
    double[] units = lines.stream().mapToDouble(TopUpLine::planned).toArray();
    Map<ItemKey, Double> raised = new HashMap<>();
    BigDecimal gap = Offer.money(minimum).subtract(value);
    double step = gap.doubleValue() / STEPS;
    while (gap.signum() > 0) {
      double missing = gap.doubleValue();
      int best = -1;
      double bestUnits = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < units.length; i++) {
        double next = lines.get(i).next(units[i], Math.min(step, missing));
        double cost = lines.get(i).costPerMoney(units[i], next, missing);
        if (next > units[i] && cost < least) {
          best = i;
          bestUnits = next;
          least = cost;
        }
      }
      if (best < 0) {
        return Map.of();
      }
      Offer offer = lines.get(best).offer();
      gap = gap.subtract(offer.value(bestUnits)).add(offer.value(units[best]));
      units[best] = bestUnits;
      raised.put(lines.get(best).key(), bestUnits);
    }
    return raised;
  }
}
