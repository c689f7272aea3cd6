package org.safetystock.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.spark.LocalSpark.table;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.api.InputException;

class BadInputTest {
  private final ClusterPlanner planner =
      ClusterPlanner.create()
          .withDefault("lead_time", "1")
          .withDefault("service_level", "90%")
          .withDefault("method", "poisson");

  private static List<String> outcomes(ClusterResult result) {
    return result.rows().collectAsList().stream()
        .map(
            row -> {
              Object outcome = row.getAs(row.getAs("error") == null ? "mean" : "error");
              return row.getAs("sku") + "/" + row.getAs("location") + ": " + outcome;
            })
        .toList();
  }

  @Test
  void aBadCellFailsOnlyItsItem() {
    ClusterResult result =
        planner.plan(
            table(
                """
                sku,date,quantity,in_stock,colour
                good,2025-01-01,4,,
                 good\u00A0,20250102,8e0,1,
                good,2025-01-03T10:00,,yes,
                good,2025-01-04,99,0,
                serial,45000,1,,
                undated,,1,,
                leap,2025-02-30,1,,
                word,2025-01-01,3d,,
                huge,2025-01-01,1e999,,
                stock,2025-01-01,1,maybe,
                ,2025-01-01,1,,
                K\uFFFDln,2025-01-01,1,,
                """),
            null);

    String date = "\" is not a date; write it like 2025-03-31";
    String units = "\" is not a quantity; write units like 1234.5, or NA if it is not known";
    assertThat(outcomes(result))
        .containsExactlyInAnyOrder(
            "good/null: 4.0",
            "K\uFFFDln/null: the sku or location has bytes that are not UTF-8; save the input as UTF-8",
            "serial/null: the history, column date: \"45000" + date,
            "undated/null: the history, column date: \"" + date,
            "leap/null: the history, column date: \"2025-02-30" + date,
            "word/null: the history, column quantity: \"3d" + units,
            "huge/null: the history, column quantity: \"1e999" + units,
            "stock/null: the history, column in_stock: \"maybe\" is not yes, no or a number");
    assertThat(result.warnings())
        .containsExactly(
            "the history: these columns are not used: colour",
            "the history: rows without a sku are left out: 1",
            "the history: keys that are not UTF-8 are not planned: 1");
  }

  @Test
  void rowsOfTheListThatCannotBeToldApartFail() {
    Dataset<Row> history =
        table(
            """
            sku,date,quantity
            a,2025-01-01,2
            a,2025-01-02,4
            b,2025-01-01,2
            c,2025-01-01,2
            """);
    Dataset<Row> items =
        table(
            """
            sku,location,lead_time
            a,North,NA
            b,North,1
            b,North,2
            c,North,1
            c,South,1
            ,North,1
            """);

    String twice =
        "the item is listed more than once, and is ordered from none of its rows; keep one";
    String shared =
        "\"c\" is listed at several locations, but the history has no locations; give"
            + " --pool-locations to plan it once on all its stock, or add a location column to the history";
    assertThat(outcomes(planner.plan(history, items)))
        .containsExactlyInAnyOrder(
            "a/North: 3.0",
            "b/North: the item list: " + twice,
            "b/North: the item list: " + twice,
            "c/North: the item list: " + shared,
            "c/South: the item list: " + shared,
            "null/North: the item list, column sku: the cell is blank; name the item");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'a' sku, 1 quantity, 2 day                    | has no column date: rename one of [sku, quantity, day]
          'a' sku, 'b' SKU, 1 quantity, now() date      | has two columns called sku
          17D sku, 1 quantity, now() date               | column sku has the type double: read it as text
          'a' sku, array(1) quantity, now() date        | column quantity has the type array<int>
          'a' sku, 1 quantity, '31.03.2025' date        | has no row with a sku and a date
          """)
  void refusesAHistoryThatNoItemCouldUse(String columns, String message) {
    assertThatThrownBy(() -> planner.plan(LocalSpark.SESSION.sql("SELECT " + columns), null))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesBadDefaultsBeforeReadingAnything() {
    Dataset<Row> unreadable = LocalSpark.SESSION.sql("SELECT string(raise_error('read')) sku");
    assertThatThrownBy(() -> planner.withDefault("service_level", "95").plan(null, unreadable))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("write 95% or 0.95");
  }
}
