package org.safetystock.optimizer.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.buy.DraftOrders;
import org.safetystock.optimizer.buy.SpendLimit;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.step.CataloguePass;
import org.safetystock.optimizer.step.CatalogueStep;
import org.safetystock.optimizer.step.Settlements;
import org.safetystock.optimizer.step.Tally;
import org.safetystock.optimizer.supply.Route;
import org.safetystock.optimizer.supply.Supplier;

/**
 * The steps of a run, in their order: the budget, the classes, any that {@link ServiceLoader}
 * finds, the suppliers' minimums and the spend limit. Every driver takes these, so that all plan
 * alike.
 *
 * @param budget on the value of the average stock; null for none
 * @param spendLimit on the value of today's orders; null for none
 * @param bound the routes on which a step that repeats concerns some item, and so counts them all
 */
public record CatalogueSteps(
    @Nullable Budget budget,
    List<CatalogueStep<?>> always,
    @Nullable SpendLimit spendLimit,
    Set<Route> bound)
    implements Serializable {
  /** Returns the steps of a run without limits. */
  public static CatalogueSteps standard() {
    List<CatalogueStep<?>> steps = new ArrayList<>(List.of(new ValueRanking.Step()));
    ServiceLoader.load(CatalogueStep.class).forEach(steps::add);
    steps.add(new DraftOrders.Step());
    return new CatalogueSteps(null, List.copyOf(steps), null, Set.of());
  }

  /** Returns these steps with a budget of 0 or more. */
  public CatalogueSteps withBudget(double amount) {
    return new CatalogueSteps(new Budget(amount), always, spendLimit, bound);
  }

  /** Returns these steps with a spend limit of 0 or more. */
  public CatalogueSteps withSpendLimit(double amount) {
    return new CatalogueSteps(budget, always, new SpendLimit(amount, 0), bound);
  }

  /**
   * Returns these steps with what is left for the day, unless their limit is lower, and what it has
   * ordered so far.
   */
  public CatalogueSteps within(double left, double placed) {
    double amount = Math.min(left, spendLimit == null ? left : spendLimit.amount());
    return Double.isInfinite(amount)
        ? this
        : new CatalogueSteps(budget, always, new SpendLimit(Math.max(0, amount), placed), bound);
  }

  /** Returns whether a step may change this item's plan. */
  public boolean concern(Item item) {
    if (budget != null || spendLimit != null) {
      return true;
    }
    for (CatalogueStep<?> step : always) {
      if (step.concerns(item)) {
        return true;
      }
    }
    return false;
  }

  /** Takes a catalogue through the steps. */
  public Settlements settle(CataloguePass catalogue) {
    List<CatalogueStep<?>> all = new ArrayList<>(always);
    Optional.ofNullable(budget).ifPresent(first -> all.add(0, first));
    Optional.ofNullable(spendLimit).ifPresent(all::add);
    return Settlements.of(all, catalogue);
  }

  /**
   * Returns what an item shares with those that it must be replayed with; empty if it can be alone.
   */
  public Optional<Route> groupOf(Item item) {
    boolean concerned = daily().anyMatch(step -> step.concerns(item));
    if (item.error().isPresent() || (!concerned && bound.isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(new Route(Supplier.of(item), item.key().location()))
        .filter(route -> concerned || bound.contains(route));
  }

  /** Returns these steps, knowing the groups of some items. */
  public CatalogueSteps withGroups(Set<Route> routes) {
    return new CatalogueSteps(budget, always, spendLimit, Set.copyOf(routes));
  }

  /** Returns these steps, knowing the groups of a catalogue. */
  public CatalogueSteps among(Iterable<Item> items) {
    Set<Route> routes = new HashSet<>(bound);
    items.forEach(item -> groupOf(item).ifPresent(routes::add));
    return withGroups(routes);
  }

  /** Returns what the steps that repeat make of one group's plans of one day. */
  public Settlements settleDay(Collection<Plan> plans) {
    return Settlements.of(
        daily().toList(),
        new CataloguePass() {
          @Override
          public <T extends Tally<T>> T take(T empty) {
            T tally = empty.fresh();
            plans.forEach(tally::add);
            return tally;
          }
        });
  }

  private Stream<CatalogueStep<?>> daily() {
    return always.stream().filter(CatalogueStep::repeatsDaily);
  }
}
