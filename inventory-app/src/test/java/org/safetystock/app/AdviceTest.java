package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The slips of a first user, and what the program says about each. */
class AdviceTest {
  private static final String SALES = "../examples/data/sales.csv";

  private static Run run(String line) {
    return Run.of(
        line.replace("TERMS", "--history SALES --lead-time 7 --service-level 95%")
            .replace("SALES", SALES));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plan TERMS --set lead_time=3 | lead_time is also given as 7",
        "plan TERMS --set on_hand=3 --set on-hand=4 | on_hand is also given as 3",
        "plan TERMS --set on_hand | write NAME=VALUE",
        "plan TERMS --set leadtime=3 | did you mean lead_time?",
        "plan TERMS --set colour=3 | the parameters are: review_period",
        "plan TERMS --holding-rate 2 | write 2% or 200%",
        "plan --history SALES --service-level 0.95% | write 95%, or 0.0095",
        "plan --history SALES --lead-time 7 --annual-holding-cost 1 --shortage-cost 9 --order-cost 0 | sets no lot",
        "plan TERMS --budget 11,500 | write it like 1234.5",
        "plan TERMS --threads two | write it like 1234",
        "plan SALES | name a file with --history",
        "plan --history SALES --lead-time 2 weeks | write 2w",
        "paln TERMS | did you mean plan?",
        "xyz | choose from plan, serve, orders",
        "optimize --model newsvendor --price 1 | add --plugins",
        "optimize TERMS --sku 17 | no item has --sku \"17\": did you mean \"0017\"?",
        "optimize TERMS --sku 0017 --location N | which has \"0017\"",
        "inspect --history SALES --items SALES | one file at a time",
        "optimize --mean 1e12 --method poisson --lead-time 7 --service-level 95% | too large for poisson: use the method brown"
      })
  void aWrongCallNamesTheCure(String line, String cure) {
    Run run = run(line);
    assertThat(run.err()).contains(cure).doesNotContain("Exception");
    assertThat(run.exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "plan TERMS --lead-time-sd 5 --method zayats | note: zayats ignores lead_time_sd, so the service delivered will be lower (10 items)",
        "plan TERMS --on-hand 5 --order-quantity 9 | no longer sells",
        "plan TERMS --review-period 4w | warning: --review-period is used by no item's model",
        "plan TERMS --model fixed-period --review-period 4w --order-quantity 9 | --order-quantity is used by no",
        "optimize TERMS --sku 0017 --review-period 4w | --review-period is used by no",
        "plan TERMS --mean 5 | spread is scaled to it",
        "plan TERMS --sd 5 | the mean is still the history's"
      })
  void whatIsAssumedOrIgnoredIsTold(String line, String told) {
    assertThat(run(line).err()).contains(told);
  }

  @Test
  void neitherAUsedFlagNorTheChoiceOfAMethodIsTold() {
    Run run =
        run(
            "plan --as-of 2026-01-05 TERMS --model fixed-period --review-period 4w --unit-cost 1 --holding-rate 200%");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).doesNotContain("warning", "pooled:");
  }

  @Test
  void equalReasonsAreToldOnce() {
    assertThat(
            run("plan --history SALES --items ../examples/data/items.csv")
                .err()
                .lines()
                .filter(line -> line.startsWith("failed:")))
        .singleElement()
        .asString()
        .contains("BOLT-M8 and 8 more", "row 2: holding_rate is missing");
  }

  @Test
  void theShortTableShowsTheFillRateWhereItIsTheTarget() {
    assertThat(run("plan --history SALES --lead-time 7 --order-quantity 99 --fill-rate 98%").out())
        .contains("expected_fill_rate");
    assertThat(run("plan TERMS --order-quantity 99").out()).doesNotContain("expected_fill_rate");
  }

  @Test
  void inspectTakesTheHistoryAsPlanDoes() {
    assertThat(run("inspect --history SALES")).isEqualTo(run("inspect SALES"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"inspect", "simulate"})
  void theHelpOffersWhatTheCommandTakes(String command) {
    assertThat(run(command + " --help").out()).contains("--out", "ymd").doesNotContain(".html");
  }

  @Test
  void anImpossibleFileNameNamesTheLocale() {
    assertThat(Run.of("plan --history", "a\0b").err())
        .contains("LC_ALL=C.UTF-8")
        .doesNotContain("Exception");
  }

  @Test
  void eachKindOfAlertIsToldOnce(@TempDir Path folder) throws IOException {
    String days =
        IntStream.range(0, 200)
            .mapToObj(day -> LocalDate.ofEpochDay(day))
            .map(day -> "A," + day + ",10\nB," + day + ",10\n")
            .collect(Collectors.joining("", "sku,date,quantity\n", ""));
    Path sales = Files.writeString(folder.resolve("sales.csv"), days);
    Path items =
        Files.writeString(folder.resolve("items.csv"), "sku,order_override\nA,3000\nB,9000\n");
    String terms = "plan --service-level 95% --on-hand 0 --lead-time 7 --history ";
    assertThat(run(terms + sales + " --items " + items).err())
        .containsOnlyOnce("is over twice")
        .containsPattern("is over twice.*A; likewise 1 item more");
  }

  @Test
  void notesThatDifferOnlyInACountAreToldOnce(@TempDir Path folder) throws IOException {
    Path sales =
        Files.writeString(
            folder.resolve("sales.csv"),
            "sku,date,quantity\nA,2025-01-01,9\nA,2025-01-02,-1\nA,2025-01-03,4\nB,2025-01-01,8\nB,2025-01-02,-1\nB,2025-01-03,-2\n");
    assertThat(run("plan --lead-time 7 --service-level 95% --history " + sales).err())
        .containsOnlyOnce("returns exceed sales")
        .contains("in 1 day, counted as zero demand (A; likewise 1 item more)");
  }
}
