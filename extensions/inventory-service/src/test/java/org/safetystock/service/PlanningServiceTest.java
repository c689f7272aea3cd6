package org.safetystock.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.safetystock.api.InputException;
import org.safetystock.io.read.SideFile;
import org.safetystock.io.write.OrderFolder;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.table.RowSink;

/** Ten units are sold a day for certain, so with five days' lead time a lot is due at 50. */
class PlanningServiceTest {
  @TempDir Path folder;

  private PlanRequest request() throws IOException {
    Path items =
        Files.writeString(
            folder.resolve("items.csv"),
            "sku,supplier,on_hand,unit_cost\nA,Acme,20,2\nB,Acme,900,3\nC,Acme,much,1\n");
    return new PlanRequest()
        .items(items)
        .term("mean", "10")
        .term("sd", "0")
        .term("lead_time", "5")
        .term("service_level", "95%")
        .term("order_quantity", "100")
        .reading(options -> options.asOf(LocalDate.of(2026, 3, 2)));
  }

  @Test
  void filesBecomeLinesAndEveryOutputComesFromTheStoredPlan() throws IOException {
    StoredPlan plan = PlanningService.create().plan(request());
    Files.delete(folder.resolve("items.csv"));
    plan.write(folder.resolve("plan.csv"));
    List<PlanWarning> leftOut = plan.writeOrders(folder.resolve("po"));

    assertThat(plan.lines())
        .map(line -> List.of(line.key().sku(), line.quantity(), line.value(), line.due()))
        .containsExactly(List.of("A", 100.0, 200.0, LocalDate.of(2026, 3, 7)));
    assertThat(plan.summary().failed()).isEqualTo(1);
    assertThat(Files.readAllLines(folder.resolve("plan.csv"))).hasSize(4);
    assertThat(folder.resolve("po").toFile().list())
        .containsExactlyInAnyOrder("PO-20260302-001_Acme.csv", "PO-20260302-001_Acme.xlsx");
    assertThat(leftOut)
        .containsExactly(
            new PlanWarning(
                PlanWarning.Topic.ORDERS, "the purchase orders leave out 1 item that failed"));
  }

  @Test
  void aMisspelledTermIsRefusedOnce() {
    assertThatThrownBy(() -> PlanningService.create().plan(request().term("lead_time", "soon")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("soon");
  }

  @Test
  void ordersThatAppearWhileARunPlansStopItsOwn() throws IOException {
    Path orders = Files.createDirectory(folder.resolve("po"));
    PlanRequest request = request().sideFiles(SideFile.ORDERS, orders);
    Planning planning = Planning.of(request, Planner.create());
    try (OutputFiles targets = OutputFiles.create(List.of(), List.of())) {
      PlanFiles files = new PlanFiles(planning.layout(), targets);
      files.addOrders(new OrderFolder(orders, request.openOrders()));
      PlanOutcome outcome = planning.run(files, RowSink.of(later -> {}), done -> {});
      PlanningService.create().plan(request().term("order_quantity", "60")).writeOrders(orders);

      assertThatThrownBy(() -> files.finish(outcome))
          .hasMessageContaining("another run has added orders");
    }
    assertThat(orders.toFile().list()).hasSize(2);
  }
}
