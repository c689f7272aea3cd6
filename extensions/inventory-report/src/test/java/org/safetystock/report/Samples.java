package org.safetystock.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.safetystock.optimizer.Explanation;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

/** Made-up items, and their reports. */
final class Samples {
  static final String MARKUP = "</script><b>bold";
  static final Planner PLANNER = Planner.create();

  private Samples() {}

  /** The article's example: the optimum is 6,533.98 units, at 65,829.54 a cycle. */
  static Item.Builder workedExample(String sku) {
    return Item.builder(sku)
        .set(Term.MEAN, 100)
        .set(Term.SD, 30)
        .set(Term.LEAD_TIME, 64)
        .set(Term.CYCLE_HOLDING_COST, 225)
        .set(Term.SHORTAGE_COST, 450);
  }

  /** The same demand with no costs: its level is 6,400 + 240 Z. */
  static Item unpriced(double serviceLevel) {
    return Item.builder("a")
        .set(Term.MEAN, 100)
        .set(Term.SD, 30)
        .set(Term.LEAD_TIME, 64)
        .set(Term.SERVICE_LEVEL, serviceLevel)
        .build();
  }

  static Item.Builder priced(String sku) {
    return Item.builder(sku)
        .set(Term.LEAD_TIME, 4)
        .set(Term.UNIT_COST, 10)
        .set(Term.HOLDING_RATE, 0.25)
        .set(Term.SHORTAGE_COST, 2)
        .set(Term.ORDER_QUANTITY, 200);
  }

  static Item.Builder priced(String sku, double mean) {
    return priced(sku).set(Term.MEAN, mean).set(Term.SD, mean / 4).method(Method.BROWN);
  }

  static History history(int days, double mean, long seed) {
    double[] demand = new Random(seed).doubles(days, 0, 2 * mean).map(Math::rint).toArray();
    return History.of(Period.DAY, demand).startingOn(LocalDate.of(2025, 1, 1));
  }

  static String plan(List<Item> items, int threads) {
    return plan(CataloguePlanner.of(PLANNER).withThreads(threads), items, threads);
  }

  static String plan(CataloguePlanner catalogue, List<Item> items, int threads) {
    return written(
        out -> {
          PlanReport report = PlanReport.to(out, PLANNER, threads);
          report.finish(catalogue.plan(items, report), List.of("Read " + MARKUP));
        });
  }

  static String item(Planner planner, Item item) {
    return written(out -> ItemReport.write(Explanation.of(planner.plan(item), planner), out));
  }

  static String written(Consumer<OutputStream> report) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.accept(out);
    return out.toString(UTF_8);
  }
}
