package org.safetystock.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.multibindings.MapBinder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.safetystock.api.Costs;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Parameter;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;

/** A model that, like a newsvendor, prices its shortage itself. */
class OwnCostsTest {
  private static final Parameter MARGIN = Parameter.number("margin", "money", "Lost on a unit.");

  private static final class MarginModel implements InventoryModel {
    @Override
    public String id() {
      return "margin";
    }

    @Override
    public String description() {
      return "A shelf that loses its margin.";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(MARGIN);
    }

    @Override
    public boolean countsShortageInUnits() {
      return true;
    }

    @Override
    public TradeOff tradeOff(ItemTerms item) {
      boolean priced = item.has(MARGIN) || !item.hasTarget();
      return new ShelfModel(
              "", shelf -> priced ? shelf.costs(Costs.of(1, item.value(MARGIN))) : shelf)
          .tradeOff(item);
    }
  }

  private final Planner planner =
      Guice.createInjector(
              new OptimizerModule(List.of()),
              binder ->
                  MapBinder.newMapBinder(binder, String.class, InventoryModel.class)
                      .addBinding("margin")
                      .toInstance(new MarginModel()))
          .getInstance(Planner.class);
  private final Item.Builder item = Item.builder("A").set(Term.MEAN, 10).set(Term.SD, 2);

  @Test
  void autoCountsUnitsAndSoReachesTheCriticalRatio() {
    Plan plan = planner.plan(item.set("margin", 9).build());
    assertThat(plan.serviceLevel()).isCloseTo(0.9, within(1e-9));
    assertThat(plan.notes()).containsExactly("brown: margin counts shortage in units");
  }

  @Test
  void theArticlesMethodCanStillBeAskedFor() {
    Plan plan = planner.plan(item.set("margin", 9).method(Method.ZAYATS).build());
    assertThat(plan.method()).isEqualTo(Method.ZAYATS);
    assertThat(plan.notes()).anyMatch(note -> note.contains("overstates"));
  }

  @Test
  void aCostThatTheModelOverrulesIsNoted() {
    assertThat(planner.plan(item.set("margin", 9).set(Term.SHORTAGE_COST, 2).build()).notes())
        .contains("margin derives its own costs in place of shortage_cost");
  }

  @Test
  void onlyATargetMakesTheCostsOptional() {
    assertThat(planner.tryPlan(item.build()).error().orElseThrow()).contains("margin is missing");
    assertThat(planner.plan(item.set(Term.SERVICE_LEVEL, 0.8).build()).costs()).isEmpty();
  }
}
