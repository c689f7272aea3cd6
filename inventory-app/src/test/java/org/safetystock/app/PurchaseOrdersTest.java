package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten units are sold a day for certain, so each item's level is 140. */
class PurchaseOrdersTest {
  private static final String PLAN =
      "plan --model fixed-period --lead-time 7 --review-period 7 --service-level 95% --method brown --mean 10 --sd 0";
  private static final String HEADER =
      "sku,location,supplier,description,on_hand,unit_cost,pack_size\n";

  @TempDir Path folder;
  private Path orders;

  @BeforeEach
  void writeTheList() throws IOException {
    orders = folder.resolve("po");
    list(
        "0017,Depot,North,=Bolt,40,0.125,24\nB,Depot,North,Nut,139,0.335,\nB,Shop,North,Nut,130,,\nC,Shop,South,Full,500,1,\n");
  }

  private void list(String rows) throws IOException {
    Files.writeString(folder.resolve("items.csv"), HEADER + rows);
  }

  private Run plan(String day, Object... more) {
    Object[] words =
        Stream.concat(Stream.of("--items", folder.resolve("items.csv")), Stream.of(more)).toArray();
    return Run.of(PLAN + " --as-of " + day, words);
  }

  private Run order(String day, Object... more) {
    return plan(
        day, Stream.concat(Stream.of("--purchase-orders", orders), Stream.of(more)).toArray());
  }

  /** Returns the tables and workbooks, after checking that each order has its PDF too. */
  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(orders)) {
      List<Path> all = files.sorted().toList();
      List<Path> others = all.stream().filter(file -> !file.toString().endsWith(".pdf")).toList();
      assertThat(2 * all.size()).isEqualTo(3 * others.size());
      return others;
    }
  }

  private static List<NamedCsvRecord> lines(Path file) throws IOException {
    try (var csv = CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(file)) {
      return csv.stream().toList();
    }
  }

  private List<Double> positions(List<Path> open) {
    Run run =
        plan(
            "2026-01-06",
            Stream.concat(Stream.of("--format", "json", "--orders"), open.stream()).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    List<Double> positions = new ArrayList<>();
    for (JsonNode plan : run.json()) {
      positions.add(plan.get("stock_position").asDouble());
    }
    return positions;
  }

  @Test
  void eachSupplierAndLocationGetsPacksPricesAndADueDate() throws IOException {
    assertThat(order("2026-01-05", "--currency", "EUR").out()).contains("2 purchase orders");

    assertThat(files())
        .map(file -> file.getFileName().toString())
        .containsExactly(
            "PO-20260105-001_North_Depot.csv",
            "PO-20260105-001_North_Depot.xlsx",
            "PO-20260105-002_North_Shop.csv",
            "PO-20260105-002_North_Shop.xlsx");
    assertThat(lines(files().get(0)))
        .map(line -> String.join("|", line.getFields()))
        .containsExactly(
            "PO-20260105-001|2026-01-05|North|0017|Depot|'=Bolt|2026-01-12|120||5|24|0.125|1|15|EUR",
            "PO-20260105-001|2026-01-05|North|B|Depot|Nut|2026-01-12|1||||0.335|1|0.34|EUR");
    try (var book = new java.util.zip.ZipFile(files().get(1).toFile())) {
      assertThat(book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains(
              "Supplier: North",
              "Deliver to: Depot",
              "Value (EUR)",
              "<v>15.34</v>",
              "fitToPage=\"true\"");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".csv", ".xlsx", ""})
  void eitherFormOrBothReadBackOnce(String ending) throws IOException {
    order("2026-01-05");

    assertThat(
            positions(files().stream().filter(file -> file.toString().endsWith(ending)).toList()))
        .containsExactly(160.0, 140.0, 140.0, 500.0);
  }

  @Test
  void whatIsMarkedAsReceivedIsNoLongerOpen() throws IOException {
    order("2026-01-05");
    Path csv = files().get(0);
    Files.writeString(
        csv, Files.readString(csv).replace(",120,,", ",120,100,").replace(",1,,,", ",1,1,,"));

    assertThat(positions(List.of(orders))).containsExactly(60.0, 139.0, 140.0, 500.0);
    assertThat(positions(files())).containsExactly(60.0, 139.0, 140.0, 500.0);
  }

  @Test
  void noNameLeavesTheFolderOrMeetsAnother() throws IOException {
    List<String> names =
        List.of(
            "north",
            "North",
            "NORTH",
            "a/b",
            "a\\b",
            "a:b",
            "../../up",
            "/abs",
            "..",
            "CON",
            "Öl",
            "螺丝",
            "x".repeat(400),
            "");
    list(
        IntStream.range(0, names.size())
            .mapToObj(i -> "S" + i + ",," + names.get(i) + ",,0,1,\n")
            .collect(Collectors.joining()));

    assertThat(order("2026-01-05").exit()).isZero();

    // The three spellings of North are one supplier.
    assertThat(files())
        .map(file -> file.getFileName().toString().toLowerCase(Locale.ROOT))
        .hasSize(2 * (names.size() - 2))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("po-20260105-0\\d\\d(_[\\p{L}-]{1,30})?\\.(csv|xlsx)"));
    assertThat(plan("2026-01-06", "--orders", orders).err())
        .containsOnlyOnce("(orders; not used: ")
        .contains("and 11 more files");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("items.csv", "po");
    assertThat(positions(List.of(orders))).hasSize(names.size()).containsOnly(140.0);
  }

  @Test
  void theSameRunAgainChangesNothing() throws IOException {
    order("2026-01-05");
    List<Path> before = files();

    assertThat(order("2026-01-05").exit()).isZero();
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void otherOrdersOfTheSameDayAreNeitherReplacedNorDoubled() throws IOException {
    order("2026-01-05");
    String sent = Files.readString(files().get(0));
    list("0017,Depot,North,=Bolt,0,0.125,24\n");

    Run refused = order("2026-01-05", "--out", folder.resolve("plan.csv"));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("--orders " + orders, "PO-20260105-*");
    assertThat(folder.resolve("plan.csv")).doesNotExist();
    assertThat(files()).hasSize(4);

    assertThat(order("2026-01-05", "--orders", orders).exit()).isZero();
    assertThat(files().get(0)).hasContent(sent);
    assertThat(lines(orders.resolve("PO-20260105-003_North_Depot.csv")))
        .map(line -> line.getField("quantity"))
        .containsExactly("24");
  }

  @Test
  void nextWeeksOrdersStandBesideLastWeeksWithAWarningIfThoseAreNotRead() throws IOException {
    order("2026-01-05");

    assertThat(order("2026-01-12").err())
        .contains("holds earlier orders that this plan does not count");
    assertThat(files()).hasSize(8);
  }

  @Test
  void aRunThatFailsLeavesNoFolder() {
    Run undated =
        Run.of(PLAN + " --items", folder.resolve("items.csv"), "--purchase-orders", orders);

    assertThat(undated.exit()).isEqualTo(2);
    assertThat(undated.err()).contains("--as-of today");
    assertThat(orders).doesNotExist();
  }

  @Test
  void aFileIsNoFolder() throws IOException {
    Files.writeString(orders, "mine");

    assertThat(order("2026-01-05").err()).contains("is no folder");
    assertThat(orders).hasContent("mine");
  }

  @Test
  void itemsThatCannotBeOrderedAreCounted() throws IOException {
    list("A,,North,,,1,\nB,,North,,x,1,\n");

    Run run = order("2026-01-05");
    assertThat(run.err())
        .contains("leave out 1 item without on_hand", "leave out 1 item that failed");
    assertThat(run.out()).contains("no purchase order");
  }

  @Test
  void aPriceForAHundredIsShownAsQuoted() throws IOException {
    Files.writeString(
        folder.resolve("items.csv"), "sku,on_hand,unit_cost,price_unit\nA,20,12.5,100\nB,130,2,\n");
    order("2026-01-05");

    assertThat(lines(files().get(0)))
        .map(
            line ->
                Stream.of("quantity", "unit_price", "price_unit", "value")
                    .map(line::getField)
                    .toList())
        .containsExactly(List.of("120", "12.5", "100", "15"), List.of("10", "2", "1", "20"));
    try (var book = new java.util.zip.ZipFile(files().get(1).toFile())) {
      assertThat(book.getInputStream(book.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains("Price per", "<v>12.5</v>", "<v>100</v>", "<v>35</v>");
    }
  }
}
