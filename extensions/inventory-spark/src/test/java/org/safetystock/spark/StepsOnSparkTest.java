package org.safetystock.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each item sells ten a day for certain, and an order lasts 14 days. */
class StepsOnSparkTest extends JobInFolder {
  private static final String CALL =
      " --history @sales.csv --items @items.csv --model fixed-period --lead-time 7 --review-period 7 --service-level 95% --method brown --out @out";

  @BeforeEach
  void writeTheFiles() throws IOException {
    write(
        "sales.csv",
        LocalDate.of(2025, 10, 13)
            .datesUntil(LocalDate.of(2026, 3, 2))
            .map(day -> "A,%s,10\nB,%1$s,10\nC,%1$s,10\n".formatted(day))
            .collect(Collectors.joining("", "sku,date,quantity\n", "")));
    write(
        "items.csv",
        "sku,supplier,on_hand,unit_cost,min_order_value\nA,Acme,70,2,140\nB,Embargoed,70,2,\nC,ACME,70,2,140\n");
  }

  private List<String> rows(String path, String filter, String... columns) {
    return spark
        .read()
        .parquet(folder.resolve(path).toString())
        .where(filter)
        .selectExpr(columns)
        .collectAsList()
        .stream()
        .map(row -> row.mkString(" "))
        .sorted()
        .toList();
  }

  @Test
  void theLinesAreThoseThatEveryStepHasLeft() {
    assertThat(run("plan" + CALL + " --lines @lines")).as(messages()).isZero();

    assertThat(rows("lines", "true", "sku", "quantity", "due", "value"))
        .containsExactly("A 70.0 2026-03-09 140.0", "C 70.0 2026-03-09 140.0");
  }

  @Test
  void theBacktestTakesTheStepsToo() {
    assertThat(run("backtest" + CALL)).as(messages()).isZero();

    assertThat(rows("out", "scope = 'item' and method = 'brown'", "sku", "orders"))
        .containsExactly("A 9", "B 0", "C 9");
  }
}
