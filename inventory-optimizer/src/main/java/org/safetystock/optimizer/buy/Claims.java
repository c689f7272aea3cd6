package org.safetystock.optimizer.buy;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.step.Tally;
import org.safetystock.optimizer.supply.Offer;
import org.safetystock.optimizer.supply.Route;

/**
 * What today's orders ask of a spend limit. It lists only the best tranches, and sums all in narrow
 * bands of payoff, so its size does not grow with the catalogue.
 */
final class Claims implements Tally<Claims> {
  private static final long serialVersionUID = 1;

  private static final int MOST_LISTED = 100_000;

  /** Leaves 12 bits of a double's fraction. */
  private static final int DROPPED_BITS = 40;

  final SupplierMinimums minimums;

  /** Tranches with at least this payoff are known to be bought, and are not listed. */
  final double assured;

  final TreeSet<Tranche> listed = new TreeSet<>();
  final HashMap<Route, MinimumLines> cores = new HashMap<>();
  BigDecimal total = BigDecimal.ZERO;
  BigDecimal placed = BigDecimal.ZERO;
  BigDecimal overridden = BigDecimal.ZERO;
  BigDecimal assuredValue = BigDecimal.ZERO;
  long valued;
  long unvalued;

  private final int mostListed;
  private final HashMap<Long, BigDecimal> bands = new HashMap<>();

  /** Starts on orders that have been through these minimums. */
  Claims(SupplierMinimums minimums) {
    this(minimums, Double.POSITIVE_INFINITY, MOST_LISTED);
  }

  Claims(SupplierMinimums minimums, double assured, int mostListed) {
    this.minimums = minimums;
    this.assured = assured;
    this.mostListed = mostListed;
  }

  @Override
  public Claims fresh() {
    return new Claims(minimums, assured, mostListed);
  }

  @Override
  public void add(Plan plan) {
    DraftLine line = new DraftLine(plan.result());
    placed = placed.add(line.valuePlacedToday());
    if (!line.hasValue()) {
      unvalued += line.isDue() ? 1 : 0;
      return;
    }
    valued++;
    BigDecimal value = line.value();
    if (value.signum() == 0) {
      return;
    }
    total = total.add(value);
    Route order = line.purchaseOrder();
    boolean bound = minimums.reached(order) > 0;
    if (line.isOverridden()) {
      overridden = overridden.add(value);
      if (bound) {
        core(order).addFixed(value, this::rank);
      }
    } else if (bound) {
      Tranche.of(line).forEach(tranche -> core(order).add(tranche, this::rank));
    } else {
      Tranche.of(line).forEach(this::rank);
    }
  }

  private MinimumLines core(Route order) {
    return cores.computeIfAbsent(order, any -> new MinimumLines(minimums.reached(order)));
  }

  private void rank(Tranche tranche) {
    if (tranche.payoff() >= assured) {
      assuredValue = assuredValue.add(tranche.value());
    } else {
      bands.merge(band(tranche.payoff()), tranche.value(), BigDecimal::add);
      list(tranche);
    }
  }

  private void list(Tranche tranche) {
    listed.add(tranche);
    if (listed.size() > mostListed) {
      listed.pollLast();
    }
  }

  @Override
  public void merge(Claims other) {
    total = total.add(other.total);
    placed = placed.add(other.placed);
    overridden = overridden.add(other.overridden);
    assuredValue = assuredValue.add(other.assuredValue);
    valued += other.valued;
    unvalued += other.unvalued;
    other.bands.forEach((band, value) -> bands.merge(band, value, BigDecimal::add));
    other.listed.forEach(this::list);
    other.cores.forEach((order, core) -> core(order).merge(core, this::rank));
  }

  boolean exceed(double limit) {
    return total.signum() > 0 && total.add(placed).compareTo(Offer.money(limit)) > 0;
  }

  /** Returns what a limit leaves for the lines that can be cut. */
  BigDecimal room(double limit) {
    return Offer.money(limit).subtract(placed).subtract(overridden);
  }

  List<MinimumLines.Block> blocks() {
    return cores.values().stream().flatMap(core -> core.block().stream()).toList();
  }

  /**
   * Returns the claims to gather in another pass, if the limit reaches beyond the tranches that are
   * listed. They start at the band in which the money ends.
   */
  Optional<Claims> closerTo(double limit) {
    BigDecimal left = room(limit);
    if (listed.size() < mostListed || !exceed(limit)) {
      return Optional.empty();
    }
    TreeMap<Long, BigDecimal> all = new TreeMap<>(bands);
    for (MinimumLines.Block block : blocks()) {
      all.merge(band(block.payoff()), block.value(), BigDecimal::add);
      all.merge(band(block.rest().payoff()), block.rest().value(), BigDecimal::add);
    }
    double bought = Double.POSITIVE_INFINITY;
    for (Map.Entry<Long, BigDecimal> band : all.descendingMap().entrySet()) {
      left = left.subtract(band.getValue());
      if (left.signum() < 0) {
        boolean isListed = band.getKey() > band(listed.last().payoff());
        return isListed ? Optional.empty() : Optional.of(new Claims(minimums, bought, mostListed));
      }
      bought = Double.longBitsToDouble(band.getKey() << DROPPED_BITS);
    }
    return Optional.empty();
  }

  private static long band(double payoff) {
    return Double.doubleToLongBits(payoff) >>> DROPPED_BITS;
  }
}
