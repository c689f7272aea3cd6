package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags for files that come from an ERP and go back to it. */
class ErpFilesTest {
  @TempDir Path folder;

  /**
   * A certain 10 a day, for a lead time and a review period of a week each, make a level of 140.
   */
  private Run plan(String items, Object... more) throws IOException {
    Path list = Files.writeString(folder.resolve("items.csv"), items);
    return Run.of(
        "plan --model fixed-period --method brown --mean 10 --sd 0 --lead-time 7 --review-period 7"
            + " --service-level 95% --whole-units yes --as-of 2026-03-02",
        Stream.concat(Stream.of("--items", list), Stream.of(more)).toArray());
  }

  @Test
  void odooGetsTheRulesIdAndNoFailedItem() throws IOException {
    Path rules = folder.resolve("odoo.csv");

    Run run =
        plan(
            "sku,id,pack_size\nA,rule_1,\nB,rule_2,many\n",
            "--for",
            "odoo",
            "--carry",
            "id",
            "--out",
            rules);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(Files.readAllLines(rules))
        .containsExactly("\uFEFFproduct_id,product_min_qty,product_max_qty,id", "A,140,140,rule_1");
    assertThat(run.err()).contains("keep their rules in Odoo: \"B\"", "only on review days");
  }

  @Test
  void erpNextGetsAQuantityWhereThePlanHasNoLot() throws IOException {
    Run run = plan("sku,pack_size\nA,\nB,12\n", "--for", "erpnext=Stores - A", "--format", "csv");

    assertThat(run.out().lines().skip(1))
        .containsExactly("A,Stores - A,139,1,Purchase", "B,Stores - A,139,12,Purchase");
  }

  @Test
  void aDueDateFallsOnItsDayInTheZoneGiven() throws IOException {
    Path orders =
        Files.writeString(folder.resolve("orders.csv"), "sku,due,quantity\nA,2026-03-01T23:00Z,5");
    String items = "sku,on_hand\nA,100\n";

    Run inUtc = plan(items, "--orders", orders, "--format", "csv");
    Run inBerlin =
        plan(items, "--orders", orders, "--format", "csv", "--time-zone", "Europe/Berlin");

    assertThat(inUtc.out()).contains("late_order");
    assertThat(inUtc.err()).contains("--time-zone");
    assertThat(inBerlin.out()).contains("A,").doesNotContain("late_order");
  }

  @Test
  void aPartOfAUnitAsAPackContradictsWholeUnits() throws IOException {
    assertThat(plan("sku,pack_size\nA,0.9\n", "--format", "csv").out())
        .contains("check_terms", "contradiction of whole_units=yes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--for odoo | add --out",
        "--for odoo --columns sku --format csv | give one of them",
        "--for erpnext --format csv | needs a warehouse",
        "--time-zone Berlin | write it like Europe/Berlin",
        "--encoding ansi | windows-1252 (western Europe",
        "--encoding ? | is not an encoding"
      })
  void aWrongCallNamesTheCure(String flags, String cure) throws IOException {
    Run run = plan("sku,on_hand\nA,1\n", (Object[]) flags.split(" "));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cure);
  }
}
