package org.safetystock.optimizer.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.step.Settlements;

/**
 * Follows the plans of one item from day to day, in step with the buyers of the other items on its
 * orders.
 */
public abstract class Buyer {
  private final InventoryModel model;
  private @Nullable RuntimeException failure;

  /** Takes the model that is blamed for a fault. */
  protected Buyer(InventoryModel model) {
    this.model = model;
  }

  /** Returns the next day on which it looks at the stock; null after the last. */
  protected abstract @Nullable LocalDate nextDay();

  /** Sells until that day, and returns whether it needs a plan then. */
  protected abstract boolean sellUntil(LocalDate day);

  /** Returns the item's own plan for today; null if it cannot order today. */
  protected abstract @Nullable Plan plan();

  /** Orders by that plan as the steps have left it, or by the last policy if there is none. */
  protected abstract void order(@Nullable Plan settled);

  /** Returns the mistake or fault that has stopped this item, and no other. */
  public final Optional<RuntimeException> failure() {
    return Optional.ofNullable(failure);
  }

  /**
   * Takes a group through time. On a day on which one of them needs a plan, all make one, and
   * {@code steps} settles those.
   */
  public static void run(List<? extends Buyer> group, Function<List<Plan>, Settlements> steps) {
    NavigableMap<LocalDate, List<Buyer>> agenda = new TreeMap<>();
    for (Buyer buyer : group) {
      buyer.enter(agenda);
    }
    while (!agenda.isEmpty()) {
      Map.Entry<LocalDate, List<Buyer>> today = agenda.pollFirstEntry();
      boolean[] needed = {false};
      each(today.getValue(), buyer -> needed[0] |= buyer.sellUntil(today.getKey()));
      Map<Buyer, Plan> plans = new LinkedHashMap<>();
      if (needed[0]) {
        each(today.getValue(), buyer -> plans.computeIfAbsent(buyer, Buyer::plan));
      }
      Settlements settled =
          plans.isEmpty() ? Settlements.NONE : steps.apply(List.copyOf(plans.values()));
      each(
          today.getValue(),
          buyer -> {
            Plan own = plans.get(buyer);
            buyer.order(own == null ? null : settled.apply(own).orThrow());
            buyer.enter(agenda);
          });
    }
  }

  private void enter(Map<LocalDate, List<Buyer>> agenda) {
    LocalDate day = nextDay();
    if (day != null) {
      agenda.computeIfAbsent(day, any -> new ArrayList<>()).add(this);
    }
  }

  private static void each(List<Buyer> buyers, Consumer<Buyer> work) {
    for (Buyer buyer : buyers) {
      try {
        if (buyer.failure == null) {
          ModelException.guard(
              buyer.model,
              () -> {
                work.accept(buyer);
                return buyer;
              });
        }
      } catch (InputException | ModelException cause) {
        buyer.failure = cause;
      }
    }
  }
}
