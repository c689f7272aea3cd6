package org.safetystock.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.table.Column;

/** The levels are given, so that each expected rule follows from the ERP's own test by hand. */
class ErpExportTest {
  private static final Planner PLANNER = Planner.create();
  private static final String ERPNEXT_HEADER =
      "ID,reorder_levels.warehouse,reorder_levels.warehouse_reorder_level,"
          + "reorder_levels.warehouse_reorder_qty,reorder_levels.material_request_type";

  private static Item.Builder item(String sku, String location, double level) {
    return Item.builder(new ItemKey(sku, location))
        .set("mean", 10)
        .set("sd", 3)
        .set("lead_time", 7)
        .set("service_level", 0.95)
        .set("whole_units", "yes")
        .set("fixed_level", level);
  }

  private static Item.Builder byLot(String sku, String location, double level, double lot) {
    return item(sku, location, level).set("order_quantity", lot);
  }

  private static ErpExport export(String target, Item.Builder... items) {
    return filled(new ErpExport(target, List.of()), items);
  }

  private static ErpExport filled(ErpExport export, Item.Builder... items) {
    export.prepare(Stream.of(items).map(item -> PLANNER.tryPlan(item.build())).toList()).run();
    return export;
  }

  private static List<String> lines(ErpExport export) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    export.addTable(Format.CSV, out);
    export.finish();
    return out.toString(UTF_8).lines().toList();
  }

  @Test
  void odoosMinimumIsOneStepAboveTheLastPositionThatOrders() {
    ErpExport export =
        export(
            "odoo",
            byLot("slow", "", 0, 2),
            byLot("fast", "", 84, 100),
            byLot("bulk", "", 11.805, 20).set("whole_units", "no"),
            byLot("ended", "", 84, 100).set("status", "discontinued"));

    assertThat(lines(export))
        .containsExactly(
            "product_id,product_min_qty,product_max_qty",
            "slow,1,2",
            "fast,85,184",
            "bulk,11.81,31.81",
            "ended,0,0");
    assertThat(export.finish()).singleElement().asString().contains("Horizon");
  }

  @Test
  void anItemWithoutALevelOrALotKeepsItsRule() {
    ErpExport export =
        export(
            "odoo",
            byLot("A", "N", 84, 100).fail("a bad cell"),
            byLot("A", "S", 5, 10),
            item("B", "N", 84));

    assertThat(lines(export))
        .containsExactly("product_id,location_id,product_min_qty,product_max_qty", "A,S,6,15");
    assertThat(export.finish())
        .satisfiesExactly(
            failed -> assertThat(failed).contains("keep their rules", "\"A at N\""),
            lotless -> assertThat(lotless).contains("order_quantity", "\"B at N\""),
            caution -> assertThat(caution).contains("Horizon"));
  }

  @Test
  void erpNextGetsAnItemsWarehousesTogetherOrNotAtAll() {
    ErpExport export =
        export(
            "ERPNext",
            byLot("A", "N", 84, 100),
            byLot("B", "N", 5, 10),
            byLot("A", "S", 0, 2),
            byLot("B", "S", 5, 10).fail("a bad cell"),
            byLot("C", "N", 5, 10).set("status", "paused"));

    assertThat(lines(export))
        .containsExactly(
            ERPNEXT_HEADER, "A,N,84,100,Purchase", ",S,0,2,Purchase", "C,N,0,0,Purchase");
  }

  @Test
  void aCarriedColumnIsAddedOrTakesThePlaceOfOurs() {
    List<Column<Plan>> own =
        List.of(
            Column.ofText("reorder_levels.material_request_type", plan -> "Transfer"),
            Column.ofText("brand", plan -> "Acme"));
    ErpExport export =
        filled(new ErpExport("erpnext", own), byLot("A", "N", 5, 10), byLot("A", "S", 6, 10));

    assertThat(lines(export))
        .containsExactly(ERPNEXT_HEADER + ",brand", "A,N,5,10,Transfer,Acme", ",S,6,10,Transfer,");
  }

  @Test
  void refusesARuleWithoutAWarehouseAndASystemThatItDoesNotKnow() {
    assertThatThrownBy(() -> lines(export("erpnext", byLot("A", "", 5, 10))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--for 'erpnext=NAME'");
    assertThatThrownBy(() -> export("sap")).hasMessageContaining("give odoo or erpnext");
  }
}
