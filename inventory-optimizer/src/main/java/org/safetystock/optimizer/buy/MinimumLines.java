package org.safetystock.optimizer.buy;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.safetystock.optimizer.supply.Offer;
import org.safetystock.optimizer.supply.Route;

/**
 * The best tranches of a purchase order that together reach its minimum. They are bought all or
 * none, so the spend limit leaves no order below its minimum.
 */
final class MinimumLines implements Serializable {
  private static final long serialVersionUID = 1;

  private final TreeSet<Tranche> tranches = new TreeSet<>();

  /** The minimum, less the tranches and the lines that cannot be cut. */
  private BigDecimal missing;

  private BigDecimal fixed = BigDecimal.ZERO;

  /**
   * A core as it is bought.
   *
   * @param rest what is left of the last tranche once the minimum is reached; it may be empty
   */
  record Block(List<Tranche> tranches, BigDecimal value, double payoff, Tranche rest) {
    Route order() {
      return rest.order();
    }
  }

  MinimumLines(double minimum) {
    missing = Offer.money(minimum);
  }

  /** Takes a tranche, and hands on those that the minimum can now do without. */
  void add(Tranche tranche, Consumer<Tranche> spare) {
    tranches.add(tranche);
    missing = missing.subtract(tranche.value());
    trim(spare);
  }

  void addFixed(BigDecimal value, Consumer<Tranche> spare) {
    fixed = fixed.add(value);
    missing = missing.subtract(value);
    trim(spare);
  }

  void merge(MinimumLines other, Consumer<Tranche> spare) {
    addFixed(other.fixed, spare);
    other.tranches.forEach(tranche -> add(tranche, spare));
  }

  private void trim(Consumer<Tranche> spare) {
    while (!tranches.isEmpty() && missing.add(tranches.last().value()).signum() <= 0) {
      Tranche worst = tranches.last();
      tranches.remove(worst);
      missing = missing.add(worst.value());
      spare.accept(worst);
    }
  }

  /** Returns the block; empty if the lines that cannot be cut reach the minimum by themselves. */
  Optional<Block> block() {
    if (tranches.isEmpty()) {
      return Optional.empty();
    }
    Tranche last = tranches.last();
    Tranche needed = last.reaching(missing.add(last.value()));
    List<Tranche> parts = new ArrayList<>(tranches.headSet(last));
    parts.add(needed);
    BigDecimal value = parts.stream().map(Tranche::value).reduce(BigDecimal.ZERO, BigDecimal::add);
    double mean = parts.stream().mapToDouble(Tranche::gain).sum() / value.doubleValue();
    // An order that goes out in any case has the first claim to its minimum.
    double payoff =
        fixed.signum() > 0 ? Double.MAX_VALUE : mean > last.payoff() ? mean : last.payoff();
    return Optional.of(new Block(parts, value, payoff, last.between(needed.to(), last.to())));
  }
}
