package org.safetystock.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.safetystock.optimizer.present.ErpRule;
import org.safetystock.optimizer.table.Column;

/** A system that imports reordering rules, and what it calls their fields. */
enum Erp {
  /** It orders up to the maximum when its forecast is strictly below the minimum. */
  ODOO(
      "Odoo",
      "from version 19, set Odoo's Replenishment Horizon to 0 days, or it orders at once for all that is booked within it") {
    @Override
    List<Column<ErpRule>> columns(boolean located) {
      List<Column<ErpRule>> columns = new ArrayList<>();
      columns.add(Column.ofText("product_id", ErpRule::sku));
      // Without the column a new rule takes the main warehouse; a blank cell is refused.
      if (located) {
        columns.add(Column.ofText("location_id", ErpRule::location));
      }
      columns.add(units("product_min_qty", rule -> rule.trigger() + rule.step()));
      columns.add(units("product_max_qty", ErpRule::max));
      return columns;
    }
  },

  /**
   * At or below the level it requests the quantity, or the shortfall if that is more. It refuses a
   * level without a quantity, and two zeros switch a rule off.
   */
  ERPNEXT(
      "ERPNext",
      "ERPNext replaces an item's whole table of reorder levels, so a warehouse that is not in this plan loses its row") {
    @Override
    List<Column<ErpRule>> columns(boolean located) {
      return List.of(
          Column.ofText("ID", ErpRule::sku),
          Column.ofText(TABLE + "warehouse", ErpRule::location),
          units(
              TABLE + "warehouse_reorder_level", rule -> rule.keepsNoStock() ? 0 : rule.trigger()),
          units(TABLE + "warehouse_reorder_qty", rule -> rule.keepsNoStock() ? 0 : rule.quantity()),
          Column.ofText(TABLE + "material_request_type", rule -> "Purchase"));
    }
  };

  /** Starts the names of the fields that ERPNext keeps for each warehouse of an item. */
  static final String TABLE = "reorder_levels.";

  final String title;

  /** What no file can settle, and the user must know before importing. */
  final String caution;

  Erp(String title, String caution) {
    this.title = title;
    this.caution = caution;
  }

  abstract List<Column<ErpRule>> columns(boolean located);

  private static Column<ErpRule> units(String name, ToDoubleFunction<ErpRule> value) {
    return Column.ofNumbers(name, Column.Kind.UNITS, value);
  }
}
