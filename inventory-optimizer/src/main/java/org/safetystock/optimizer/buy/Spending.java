package org.safetystock.optimizer.buy;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.order.Adjustment;
import org.safetystock.optimizer.step.Settlement;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.table.Rounded;

/** A spend limit as it is spent: on the tranches with the best payoff. */
final class Spending implements Settlement {
  private static final long serialVersionUID = 1;

  private final double limit;
  private final double wanted;
  private final double placed;
  private final double assured;
  private final boolean binds;
  private final SupplierMinimums minimums;
  private final HashMap<ItemKey, Double> kept = new HashMap<>();
  private final HashSet<Route> dropped = new HashSet<>();
  private final ArrayList<String> warnings = new ArrayList<>();
  private BigDecimal left;

  /**
   * Spends the limit.
   *
   * @throws InputException if no order has a value
   */
  Spending(double limit, Claims claims) {
    this.limit = limit;
    wanted = claims.total.doubleValue();
    assured = claims.assured;
    minimums = claims.minimums;
    placed = claims.placed.doubleValue();
    binds = claims.exceed(limit);
    left = claims.room(limit).subtract(claims.assuredValue);
    warn(claims);
    if (binds) {
      spend(claims);
    }
  }

  private void warn(Claims claims) {
    String cure =
        "give on_hand and unit_cost, and order_quantity or order_cost if orders come in lots";
    if (claims.valued == 0) {
      throw new InputException(
          "a spend limit needs the value of today's orders, and no item has one: " + cure);
    }
    if (claims.unvalued > 0) {
      warnings.add(
          "Orders left out of the spend limit because they have no value: %s. To count them, %s."
              .formatted(Rounded.units((double) claims.unvalued), cure));
    }
    if (left.signum() < 0 && claims.overridden.signum() > 0) {
      warnings.add(
          "The spend limit of %s cannot be met: the orders that order_override sets are worth %s. Nothing else is bought. Lower them or raise the limit."
              .formatted(Rounded.money(limit), Rounded.money(claims.overridden.doubleValue())));
    }
  }

  /**
   * Goes down the ranking. What does not fit is bought in part, or passed over for smaller ones.
   */
  private void spend(Claims claims) {
    List<MinimumLines.Block> ranked = new ArrayList<>(claims.blocks());
    ranked.sort(
        Comparator.comparingDouble(MinimumLines.Block::payoff)
            .reversed()
            .thenComparing(MinimumLines.Block::rest));
    List<Tranche> tranches = new ArrayList<>(claims.listed);
    ranked.forEach(block -> tranches.add(block.rest()));
    Collections.sort(tranches);
    Deque<MinimumLines.Block> blocks = new ArrayDeque<>(ranked);
    Set<ItemKey> ended = new HashSet<>();
    for (Tranche tranche : tranches) {
      while (!blocks.isEmpty() && blocks.element().payoff() >= tranche.payoff()) {
        buy(blocks.remove());
      }
      if (!dropped.contains(tranche.order()) && !ended.contains(tranche.key())) {
        Tranche part = tranche.within(left);
        keep(part);
        if (part.to() < tranche.to()) {
          ended.add(tranche.key());
        }
      }
    }
  }

  private void buy(MinimumLines.Block block) {
    if (block.value().compareTo(left) <= 0) {
      block.tranches().forEach(this::keep);
    } else {
      dropped.add(block.order());
    }
  }

  private void keep(Tranche tranche) {
    if (tranche.to() > tranche.from()) {
      left = left.subtract(tranche.value());
      kept.merge(tranche.key(), tranche.to(), Math::max);
    }
  }

  @Override
  public Plan apply(Plan plan) {
    return cut(plan.result()).map(plan::adjusted).orElse(plan);
  }

  private Optional<Adjustment> cut(ItemPlan plan) {
    DraftLine line = binds ? new DraftLine(plan) : null;
    if (line == null || !line.isDue()) {
      return Optional.empty();
    }
    boolean cuttable = line.hasValue() && !line.isOverridden() && line.value().signum() > 0;
    if (dropped.contains(line.purchaseOrder())) {
      return Optional.of(
          cuttable
              ? new Adjustment(0, NoteCode.CUT_WITH_MINIMUM.with(new Count(line.units(), "unit")))
              : MinimumOutcome.staysBelow(line, minimums.reached(line.purchaseOrder())));
    }
    double units = cuttable ? bought(line) : line.units();
    return units < line.units()
        ? Optional.of(new Adjustment(units, NoteCode.CUT_BY_SPEND_LIMIT.with(line.units(), units)))
        : Optional.empty();
  }

  private double bought(DraftLine line) {
    double units = kept.getOrDefault(line.key(), 0.0);
    if (Double.isFinite(assured)) {
      for (Tranche tranche : Tranche.of(line)) {
        units = tranche.payoff() >= assured ? Math.max(units, tranche.to()) : units;
      }
    }
    return units;
  }

  @Override
  public Map<String, String> lines() {
    return Map.of("Spend limit", outcome());
  }

  private String outcome() {
    return Rounded.money(limit)
        + (placed > 0 ? ", less " + Rounded.money(placed) + " ordered earlier today" : "")
        + (binds ? ", cut from " + Rounded.money(wanted) : ", not reached")
        + (dropped.isEmpty()
            ? ""
            : "; too little for the minimum of " + new Count(dropped.size(), "purchase order"));
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
