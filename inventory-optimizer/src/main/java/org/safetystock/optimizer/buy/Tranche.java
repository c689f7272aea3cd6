package org.safetystock.optimizer.buy;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.order.Exposure;
import org.safetystock.optimizer.supply.Offer;
import org.safetystock.optimizer.supply.Route;

/**
 * A part of one item's order, from one accepted quantity to a greater one.
 *
 * @param payoff the shortage that it averts for each unit of money; it falls along an order
 */
record Tranche(ItemKey key, Route order, Offer offer, double from, double to, double payoff)
    implements Comparable<Tranche>, Serializable {
  private static final int PER_ORDER = 12;

  /** No unit is taken to be less likely to be needed, so that the last ones are ranked too. */
  private static final double LEAST_CHANCE = 1e-6;

  /** Cuts an order that has a value above zero. */
  static List<Tranche> of(DraftLine line) {
    Deque<Tranche> parts = new ArrayDeque<>();
    Exposure exposure = line.exposure();
    double from = 0;
    double shortBefore = exposure.unitsShort(0);
    for (int i = 1; i <= PER_ORDER; i++) {
      double to =
          i == PER_ORDER ? line.units() : line.offer().roundDown(line.units() * i / PER_ORDER);
      if (to > from) {
        double shortAfter = exposure.unitsShort(to);
        double averted = Math.max(shortBefore - shortAfter, LEAST_CHANCE * (to - from));
        // Of units that are equally sure to be needed, those that are needed sooner come first.
        double yearsOfStock =
            Math.max(0, exposure.position() + (from + to) / 2)
                / Math.max(line.annualDemand(), line.units());
        push(parts, line, from, to, line.shortageWeight() * averted / (1 + yearsOfStock));
        from = to;
        shortBefore = shortAfter;
      }
    }
    return List.copyOf(parts);
  }

  /** A part that pays more than the one before, as a discount can make it, is joined to that. */
  private static void push(
      Deque<Tranche> parts, DraftLine line, double from, double to, double gain) {
    double value = line.offer().value(to).subtract(line.offer().value(from)).doubleValue();
    Tranche last = parts.peekLast();
    if (last != null && (value <= 0 || gain / value >= last.payoff)) {
      parts.removeLast();
      push(parts, line, last.from, to, gain + last.gain());
    } else {
      parts.add(
          new Tranche(
              line.key(),
              line.purchaseOrder(),
              line.offer(),
              from,
              to,
              value > 0 ? gain / value : 0));
    }
  }

  BigDecimal value() {
    return offer.value(to).subtract(offer.value(from));
  }

  double gain() {
    return payoff * value().doubleValue();
  }

  Tranche between(double first, double last) {
    return new Tranche(key, order, offer, first, last, payoff);
  }

  /** Returns the first part of it that this money buys; it may be empty. */
  Tranche within(BigDecimal money) {
    if (value().compareTo(money) <= 0) {
      return this;
    }
    double total = offer.value(from).add(money).doubleValue();
    Tranche most = between(from, from);
    for (double price : offer.prices().values()) {
      Tranche part = between(from, offer.roundDown(Math.min(to, total / price)));
      most = part.to > most.to && part.value().compareTo(money) <= 0 ? part : most;
    }
    return most;
  }

  /** Returns the least first part of it that is worth this money; else all of it. */
  Tranche reaching(BigDecimal money) {
    double total = offer.value(from).add(money).doubleValue();
    Tranche part = between(from, Math.min(to, offer.roundUp(total / offer.price(to))));
    return part.value().compareTo(money) >= 0 ? part : this;
  }

  /** The best first. */
  @Override
  public int compareTo(Tranche other) {
    int byPayoff = Double.compare(other.payoff, payoff);
    int byKey = byPayoff != 0 ? byPayoff : ItemKey.BY_NAME.compare(key, other.key);
    return byKey != 0 ? byKey : Double.compare(from, other.from);
  }
}
