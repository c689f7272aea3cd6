package com.example.embedding;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.util.Comparator;
import java.util.stream.Stream;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.OptimizerModule;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.Solver;
import org.safetystock.optimizer.item.Item;

/** Installs the optimizer in the caller's injector, with another solver. */
public final class OwnInjector {
  private OwnInjector() {}

  /** Prints the rule that the replaced solver chooses. */
  public static void main(String[] args) {
    Injector injector =
        Guice.createInjector(
            Modules.override(new OptimizerModule())
                .with(binder -> binder.bind(Solver.class).to(HalfSteps.class)));
    Planner planner = injector.getInstance(Planner.class);

    Item.Builder bolts = Item.builder("BOLT-M8").set("mean", 100).set("sd", 30);
    bolts.set("lead_time", "64d").set("cycle_holding_cost", 225).set("shortage_cost", 450);
    System.out.println("Reorder at " + planner.plan(bolts.build()).level());
  }

  /** A company rule: the safety factor is one of 0, 0.5, 1 and so on up to 3. */
  static final class HalfSteps implements Solver {
    @Override
    public double minimise(TradeOff tradeOff, double kappa, double tolerance) {
      return Stream.of(0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0)
          .map(z -> Math.max(tradeOff.minZ(), Math.min(tradeOff.maxZ(), z)))
          .min(Comparator.comparingDouble(z -> kappa * tradeOff.residual(z) + tradeOff.deficit(z)))
          .orElseThrow();
    }
  }
}
