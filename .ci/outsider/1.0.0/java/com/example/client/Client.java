package com.example.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.plugin.TopUpModel;
import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.io.read.DateOrder;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.io.write.PlanWorkbook;
import org.safetystock.io.write.TableWriter;
import org.safetystock.optimizer.Explanation;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Objective;
import org.safetystock.optimizer.OptimizerModule;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.Solver;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.catalogue.Summary;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.OrderLines;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.simulation.BacktestRow;
import org.safetystock.optimizer.simulation.BacktestTotals;
import org.safetystock.optimizer.simulation.Backtester;
import org.safetystock.optimizer.simulation.Comparison;
import org.safetystock.optimizer.simulation.Score;
import org.safetystock.optimizer.simulation.Simulation;
import org.safetystock.optimizer.simulation.Simulator;
import org.safetystock.optimizer.table.Column;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.report.ItemReport;
import org.safetystock.report.PlanReport;
import org.safetystock.testkit.ModelContract;

/** A client of release 1.0.0. It prints only what is stable, so every release prints the same. */
public final class Client {
  private static final Planner PLANNER = Planner.create();
  private static final History SALES =
      History.of(
              Period.DAY, IntStream.range(0, 140).mapToDouble(day -> 14 + day * day % 13).toArray())
          .startingOn(LocalDate.of(2025, 1, 6))
          .withOrderLines(OrderLines.of(900, 0.01));
  private static final Item BOLTS =
      Item.builder(new ItemKey("BOLT", "north"))
          .method(Method.GAMMA)
          .history(SALES)
          .origin(Origin.CODE)
          .set(Term.LEAD_TIME, "1w")
          .set(Term.UNIT_COST, 4)
          .set("holding_rate", "25%")
          .set("shortage_cost", 3)
          .set(Term.ORDER_COST, 20)
          .set(Term.ON_HAND, 60)
          .build();

  private Client() {}

  /** Takes a folder to write in. */
  public static void main(String[] args) throws Exception {
    planOneItem();
    planWithThePlugin();
    planFiles(Path.of(args[0]));
    replay();
    // Runs the tests that later releases add, too.
    for (java.lang.reflect.Method test : ModelContract.class.getMethods()) {
      if (test.getDeclaringClass() == ModelContract.class) {
        test.invoke(new Contract());
      }
    }
  }

  private static void planOneItem() {
    Plan plan = PLANNER.plan(BOLTS);
    print(
        "plan",
        plan.model().id(),
        plan.method(),
        plan.objective() == Objective.COST,
        plan.level(),
        plan.z(),
        plan.serviceLevel(),
        plan.pattern(),
        plan.xyzClass(),
        plan.uses(Term.ORDER_COST));
    for (Figure figure :
        List.of(
            Figure.ORDER_QUANTITY,
            Figure.ANNUAL_COST,
            Figure.ORDER_NOW,
            Figure.valueOf("AVERAGE_STOCK"))) {
      print(
          figure.toString(),
          figure.kind(),
          plan.get(figure).orElseThrow(),
          PlanColumns.of(figure).number(plan));
    }
    print(
        "moved",
        plan.atLevel(200).serviceLevel(),
        plan.atServiceLevel(0.8).level(),
        plan.atStockPrice(1).level(),
        plan.withAbcClass("B").abcClass());
    print(
        "parts",
        plan.policy().order(0, 10),
        plan.demand().over(3).excess(60),
        plan.demand().withUndershoot(2, 0, 1, 50).mean(),
        plan.tradeOff().deficit(1),
        plan.costs().orElseThrow().holding(),
        plan.annualHoldingCost().orElseThrow());
    print(
        "item",
        BOLTS.key().sku(),
        BOLTS.period().perYear(),
        BOLTS.number(Term.UNIT_COST).orElseThrow(),
        BOLTS.method(),
        BOLTS.has(Term.MEAN),
        SALES.firstPeriods(9).length(),
        Term.named("lead_time").orElseThrow().parameter().orElseThrow().kind());
    Item faulty = BOLTS.toBuilder().set(Term.LEAD_TIME, "soon").build();
    try {
      print("faulty", PLANNER.plan(faulty).level());
    } catch (InputException refusal) {
      print("refused", PLANNER.tryPlan(faulty).error().isPresent());
    }
    Solver halfway = (tradeOff, kappa, tolerance) -> 0.5;
    Planner own =
        Guice.createInjector(
                Modules.override(new OptimizerModule())
                    .with(binder -> binder.bind(Solver.class).toInstance(halfway)))
            .getInstance(Planner.class);
    print("own solver", own.plan(BOLTS).level());
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    ItemReport.write(Explanation.of(plan, PLANNER), page);
    print("page", page.toString(UTF_8).contains("BOLT"));
  }

  private static void planWithThePlugin() {
    Plan plan =
        PLANNER.plan(
            BOLTS.toBuilder()
                .set(Term.MODEL, "min-max")
                .set("max_stock", 3)
                .set("annual_backorder_cost", "40%")
                .set("review_period", "1w")
                .build());
    print(
        "plugin",
        plan.model() instanceof TopUpModel,
        plan.level(),
        plan.get(Figure.ORDER_NOW).orElseThrow(),
        plan.get(Figure.CYCLE_COST).orElseThrow(),
        plan.notes().contains("topped up"));
    for (Column<Plan> column : PlanColumns.of(PLANNER.models())) {
      if (column.name().equals("max_level")) {
        print(column.name(), column.number(plan));
      }
    }
  }

  private static void planFiles(Path folder) throws Exception {
    Input history =
        input("sku,2025-01-06,2025-01-13,2025-01-20,2025-01-27\nA,5,9,7,8\nB,40,31,52,44\n");
    Input list = input("sku,unit_cost,on_hand\nA,10,3\nB,2,500\nC,1,0\n");
    ItemFiles files =
        ItemFiles.read(
            history,
            list,
            ReadOptions.builder()
                .dateOrder(DateOrder.YMD)
                .encoding(UTF_8)
                .models(PLANNER.models())
                .build());
    print(
        "files",
        files.size(),
        files.onlyInList(),
        files.onlyInHistory(),
        files.history().orElseThrow().totalQuantity());
    Item defaults =
        Item.builder("")
            .origin(Origin.FLAGS)
            .method(Method.BROWN)
            .set(Term.LEAD_TIME, 14)
            .set(Term.SERVICE_LEVEL, 0.9)
            .set(Term.ORDER_QUANTITY, 30)
            .build();
    PLANNER.checkDefaults(defaults);
    List<Item> items = new ArrayList<>();
    files.forEach(item -> items.add(item.withDefaults(defaults)));

    Path csv = folder.resolve("plan.csv");
    Path xlsx = folder.resolve("plan.xlsx");
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    try (OutputFiles out = OutputFiles.create(List.of(csv, xlsx), List.of())) {
      TableWriter<Plan> table =
          Format.CSV.table(
              out.stream(csv),
              List.of(
                  Column.ofText("sku", (Plan plan) -> plan.item().key().sku()),
                  PlanColumns.of(Figure.ORDER_NOW)));
      PlanWorkbook workbook = PlanWorkbook.to(out.stream(xlsx), PlanColumns.of(PLANNER.models()));
      PlanReport report = PlanReport.to(page, PLANNER, 10);
      RowSink<Plan> classes = plans -> () -> plans.forEach(plan -> print("class", plan.abcClass()));
      Summary summary =
          CataloguePlanner.of(PLANNER)
              .withThreads(2)
              .withProgress(done -> {})
              .plan(items, table.and(workbook).and(report).and(classes));
      table.finish();
      workbook.finish(summary, List.of());
      report.finish(summary, List.of());
      out.commit();
      print(
          "summary",
          summary.planned(),
          summary.failed(),
          summary.ordersDue(),
          summary.methods().get(Method.BROWN),
          Rounded.money(summary.total(Figure.STOCK_VALUE).orElseThrow()));
    }
    print("written", Files.readAllLines(csv), Files.size(xlsx) > 0, page.size() > 0);
  }

  private static void replay() {
    Simulation run =
        Simulator.of(PLANNER).withPeriods(20_000).withSeed(1).withLostSales(false).run(BOLTS);
    Comparison service = run.get(Figure.EXPECTED_SERVICE_LEVEL).orElseThrow();
    print(
        "simulated",
        service.computed().orElseThrow(),
        Math.abs(service.simulated() - run.plan().serviceLevel()) < 0.05);
    Backtester backtester =
        Backtester.of(PLANNER).withWarmUp("8w").withReplanEvery("2w").withThreads(1);
    List<BacktestRow> rows = new ArrayList<>();
    BacktestTotals totals = backtester.run(List.of(BOLTS), RowSink.of(rows::add));
    BacktestRow gamma =
        rows.stream().filter(row -> row.method().equals("gamma")).findFirst().orElseThrow();
    print(
        "backtest",
        totals.tested(),
        totals.failed(),
        gamma.get(Score.DEMAND).orElseThrow(),
        gamma.get(Score.AVERAGE_STOCK).orElseThrow(),
        backtester.trace(BOLTS).get(0).firstPeriod());
  }

  private static Input input(String csv) {
    return Input.of("made-up.csv", new ByteArrayInputStream(csv.getBytes(UTF_8)));
  }

  private static void print(String name, Object... values) {
    StringBuilder line = new StringBuilder(name);
    for (Object value : values) {
      line.append(' ')
          .append(value instanceof Double ? String.format(Locale.ROOT, "%.6g", value) : value);
    }
    System.out.println(line);
  }

  private static final class Contract extends ModelContract {
    @Override
    protected InventoryModel model() {
      return new TopUpModel();
    }

    @Override
    protected List<Map<String, Object>> terms() {
      return List.of(Map.of("review_period", 3));
    }
  }
}
