package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstRunTest {
  private static final Path SALES = Run.resource("plans/buyer/first-run/sales.csv");

  @TempDir Path folder;

  /** Returns the words that a real shell makes of the command that a run suggests. */
  private static List<String> suggested(Run run) throws IOException {
    String line =
        run.err().lines().filter(each -> each.startsWith("  inventory ")).findFirst().orElseThrow();
    Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + line).start();
    return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .toList();
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource(
      delimiter = '|',
      value = {
        "plan | --lead-time --service-level",
        "optimize | --lead-time --service-level",
        "plan --model fixed-period | --lead-time --review-period --service-level",
        "plan --fill-rate 98% | --lead-time --order-quantity",
        "plan --on-hand 900 --lead-time 3 | --service-level",
        "plan --shortage-cost 5 --unit-cost 2 | --lead-time --holding-rate --order-cost"
      })
  void allThatIsMissingIsToldWithACommandThatRuns(String call, String flags) throws IOException {
    Path sales = Files.copy(SALES, folder.resolve("it's $HOME; a \"b\" *.csv"));

    Run run = Run.of(call + " --history", sales);
    List<String> words = suggested(run);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(words.subList(words.indexOf(sales.toString()) + 1, words.size()))
        .filteredOn(word -> word.startsWith("--"))
        .containsExactly(flags.split(" "));
    assertThat(Run.of(words.get(0), words.subList(1, words.size()).toArray()).exit()).isZero();
  }

  @Test
  void theCommandSuitsEveryRowOfAList() throws IOException {
    Path list =
        Files.writeString(
            folder.resolve("items.csv"),
            "sku,mean,sd,lead_time,service_level\nA,5,1,3,\nB,5,1,,0.9\n");

    Run run = Run.of("plan --items", list);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(" --service-level 95% --lead-time 14\n");
  }

  @Test
  void wordsAreQuotedForTheWindowsPrompt() {
    assertThat(
            Stream.of("C:\\data\\a.csv", "my file.csv", "a b\\", "a=\"b\"")
                .map(word -> FirstRun.quoted(word, true)))
        .containsExactly("C:\\data\\a.csv", "\"my file.csv\"", "\"a b\\\\\"", "\"a=\\\"b\\\"\"");
  }

  @Test
  void aTemplateReadsBackOnceFilledIn() throws IOException {
    Path list = folder.resolve("items.csv");
    assertThat(Run.of("template --history", SALES, "--out", list).exit()).isZero();
    List<String> lines = Files.readAllLines(list);
    for (String column : lines.get(lines.size() - 2).split(",")) {
      assertThat(lines).anyMatch(line -> line.contains("# " + column + ": "));
    }
    Files.writeString(
        list, Files.readString(list).replace("\nA,,,,,,,", "\nA,Bolt,North,40,,2,7,"));

    Run run =
        Run.of(
            "plan --format json --model fixed-period --review-period 7 --service-level 95% --method brown --history",
            SALES, "--items", list);

    JsonNode plan = run.json().get(0);
    assertThat(run.err()).doesNotContain("items.csv: columns", "items.csv: 1 row");
    assertThat(plan.get("description").asText()).isEqualTo("Bolt");
    assertThat(plan.get("order_value").asDouble()).isEqualTo(200);
    assertThat(Run.of("template --history", SALES, "--out", list).err())
        .contains("may have been filled in");
  }

  @Test
  void aWorkbookTemplateKeepsKeysAndWhatAListAlreadyGives() throws IOException {
    Path sales =
        Files.writeString(
            folder.resolve("sales.csv"),
            "sku,location,date,quantity\n0017,Shop,2026-01-05,3\n0017,Shop,2026-01-06,3\n17,Depot,2026-01-06,4\n");
    Path old =
        Files.writeString(
            folder.resolve("old.csv"),
            "sku,location,unit_cost,lead_time,backorders,on_hand\n0017,Shop,1.2345,2w,4,0\n17,Depot,,3,,\n");
    Path list = folder.resolve("items.xlsx");
    Run.of("template --history", sales, "--items", old, "--out", list);

    String plan = "plan --service-level 95% --method brown --order-quantity 10 --history";
    assertThat(Run.json(plan, sales, "--items", list))
        .hasSize(2)
        .isEqualTo(Run.json(plan, sales, "--items", old));
  }
}
