package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlOutputTest {
  private static final String EXAMPLE =
      " --history ../examples/data/sales.csv --items ../examples/data/items.csv --holding-rate 0.25";

  @ParameterizedTest
  @CsvSource({
    "plan" + EXAMPLE + ", 10 items planned",
    "backtest" + EXAMPLE + " --replan-every 13w, 10 items tested",
    "optimize --mean 100 --sd 30 --lead-time 64 --service-level 0.95, '6,795'",
    "tables --intervals 64, computed for T = 64"
  })
  void aCommandWritesItsPage(String command, String expected, @TempDir Path folder)
      throws IOException {
    Path page = folder.resolve("report.html");
    Run run = Run.of(command + " --out", page);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(Files.readString(page))
        .startsWith("<!DOCTYPE html>")
        .contains(expected)
        .endsWith("</html>\n");
  }
}
