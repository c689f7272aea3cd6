package com.example.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.plugin.AverageMethod;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.safetystock.api.DemandMethod;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.ItemFiles;
import org.safetystock.io.read.ReadOptions;
import org.safetystock.io.read.SideFile;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.catalogue.CataloguePlanner;
import org.safetystock.optimizer.item.DatedValue;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.table.RowSink;
import org.safetystock.testkit.MethodContract;

/** A client of what release 1.1.0 added. It prints only what is stable. */
public final class Client {
  private static final Planner PLANNER = Planner.create();
  private static final LocalDate TODAY = LocalDate.of(2025, 5, 26);
  private static final Item BOLTS =
      Item.builder("BOLT")
          .history(
              History.of(Period.DAY, IntStream.range(0, 140).mapToDouble(d -> 14 + d % 5).toArray())
                  .startingOn(TODAY.minusDays(140)))
          .asOf(TODAY)
          .set(Term.METHOD, "average")
          .set(Term.LEAD_TIME, "5wd")
          .set(Term.SERVICE_LEVEL, "95%")
          .set(Term.ORDER_QUANTITY, 100)
          .set(Term.ON_HAND, 30)
          .build();

  private Client() {}

  public static void main(String[] args) throws Exception {
    print("learnt", CataloguePlanner.of(PLANNER).learnFrom(List.of(BOLTS)).plan(BOLTS));
    for (String name : "OPEN_ORDERS CUSTOMER_ORDERS FORECAST EVENTS HOLIDAYS".split(" ")) {
      List<DatedValue> entries = List.of(DatedValue.on(TODAY.plusDays(2), 3));
      Item dated = BOLTS.toBuilder().timetable(Timetable.valueOf(name), entries).build();
      print(name, PLANNER.plan(dated));
    }
    print("capped", PLANNER.plan(BOLTS.toBuilder().set(Term.MAX_STOCK, 150).build()));
    planFiles();
    // Runs the tests that later releases add, too.
    for (java.lang.reflect.Method test : MethodContract.class.getMethods()) {
      if (test.getDeclaringClass() == MethodContract.class) {
        test.invoke(new Contract());
      }
    }
  }

  private static void planFiles() {
    String list =
        """
        sku,supplier,method,mean,sd,service_level,order_quantity,unit_cost,on_hand
        A,Acme,gamma,10,3,95%,50,2,0
        B,Acme,brown,20,4,90%,80,3,400
        """;
    ReadOptions options =
        ReadOptions.builder()
            .models(PLANNER.models())
            .sideFiles(SideFile.SUPPLIERS, List.of(input("supplier,lead_time\nAcme,2w\n")))
            .sideFiles(SideFile.OVERRIDES, List.of(input("sku,fixed_level\nB,333\n")))
            .build();
    ItemFiles items = ItemFiles.read(null, input(list), options);
    List<Plan> plans = new ArrayList<>();
    CataloguePlanner.of(PLANNER).withSpendLimit(250).plan(items, RowSink.of(plans::add));
    plans.forEach(plan -> print("file", plan));
  }

  private static Input input(String csv) {
    return Input.of("made-up.csv", new ByteArrayInputStream(csv.getBytes(UTF_8)));
  }

  private static void print(String name, Plan plan) {
    System.out.printf(
        Locale.ROOT,
        "%s %.6g %.6g %.6g%n",
        name,
        plan.level(),
        plan.get(Figure.STOCK_POSITION).orElseThrow(),
        plan.get(Figure.ORDER_NOW).orElseThrow());
  }

  private static final class Contract extends MethodContract {
    @Override
    protected DemandMethod method() {
      return new AverageMethod();
    }
  }
}
