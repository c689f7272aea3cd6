package org.safetystock.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.safetystock.io.read.ReadingFixture.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

/** Whatever a file holds, reading ends in a result or in a message that names the file. */
class FuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 500);
  private static final String[] PIECES =
      "0|1|7|12|13|31|00|000|2025|9999|45717|202513|99999999999|.|,|-|/|:| |'|(|)|%|e|E+|$|€|w|d|W|Q|Jan|март|week|T|NA|Total|qty|sku|date|year|\"|\u00A0|٣|²|\uD83D\uDE00|"
          .split("\\|", -1);

  private final Random random = new Random(20_250_301);

  @TempDir Path folder;

  private Input file(String text) {
    try {
      return Input.of(Files.writeString(folder.resolve("f.csv"), text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String cell() {
    StringBuilder cell = new StringBuilder();
    for (int n = 1 + random.nextInt(5); n > 0; n--) {
      cell.append(PIECES[random.nextInt(PIECES.length)]);
    }
    return cell.toString();
  }

  @Test
  void dates() {
    fuzz(() -> "sku;date;qty\nA;" + cell() + ";1\nA;" + cell() + ";2", this::readHistory);
  }

  @Test
  void numbers() {
    fuzz(() -> "sku;date;qty\nA;2025-03-01;" + cell() + "\nA;2025-03-02;1,5", this::readHistory);
  }

  @Test
  void durationsAndPercentages() {
    fuzz(() -> "sku;Lead time (weeks);service_level\nA;" + cell() + ";" + cell(), this::readList);
  }

  @Test
  void layouts() throws IOException {
    List<LayoutsTest.Case> cases = LayoutsTest.cases();
    Supplier<String> files = () -> damage(cases.get(random.nextInt(cases.size())).file());
    fuzz(files, this::readHistory);
    fuzz(files, this::readList);
  }

  @Test
  void stamps() {
    ReadOptions options = ReadOptions.builder().timeZone(ZoneId.of("Asia/Kolkata")).build();
    fuzz(
        () -> "sku;date;qty\n" + damage("A;2025-03-01T23:30:00+01:00;1", "(?<=\\D)|(?=\\D)"),
        text -> assertThat(HistoryFile.read(file(text), options).totalQuantity()).isFinite());
  }

  @Test
  void stockListsAndOpenOrders() {
    List<LayoutsTest.Case> cases = StockFilesTest.cases();
    int results = 0;
    for (int run = 0; run < 2 * RUNS; run++) {
      LayoutsTest.Case whole = cases.get(random.nextInt(cases.size()));
      // The lines that name further files stay as they are.
      String text =
          Pattern.compile("(?m)(^[^>].*\n?)+")
              .matcher(whole.file())
              .replaceAll(part -> Matcher.quoteReplacement(damage(part.group()) + "\n"));
      try {
        ItemFiles files =
            StockFilesTest.read(new LayoutsTest.Case("", text, whole.flags(), "", List.of()));
        assertThat(StockFilesTest.stock(files)).as(text).isNotEmpty();
        assertThat(ReadingFixture.items(files)).as(text).hasSize((int) files.size());
        results++;
      } catch (InputException e) {
        assertThat(e.getMessage()).as(text).doesNotContain("Exception");
      } catch (RuntimeException e) {
        fail("Reading crashed on:\n" + text, e);
      }
    }
    assertThat(results).as("files that were read").isGreaterThan(RUNS / 2);
  }

  private String damage(String file) {
    return damage(file, "(?<=[,;\n])|(?=[,;\n])");
  }

  /** Changes, drops or repeats a few cells, separators and line ends. */
  private String damage(String file, String between) {
    List<String> parts = new ArrayList<>(List.of(file.split(between)));
    for (int n = 1 + random.nextInt(4); n > 0 && parts.size() > 1; n--) {
      int at = random.nextInt(parts.size());
      switch (random.nextInt(4)) {
        case 0 -> parts.set(at, cell());
        case 1 -> parts.remove(at);
        case 2 -> parts.set(at, parts.get(random.nextInt(parts.size())));
        default -> parts.add(at, parts.get(at));
      }
    }
    return String.join("", parts);
  }

  private void readHistory(String text) {
    Period period = random.nextInt(5) == 0 ? Period.values()[random.nextInt(3)] : null;
    HistoryFile history =
        HistoryFile.read(file(text), ReadOptions.builder().period(period).build());
    assertThat(history.totalQuantity()).isFinite();
    assertThat(history.items())
        .isNotEmpty()
        .allMatch(item -> item.history().orElseThrow().length() == history.periods());
  }

  private void readList(String text) {
    for (Item item : ItemList.read(file(text), ReadOptions.defaults())) {
      item.number(Term.LEAD_TIME).ifPresent(days -> assertThat(days).isFinite());
      item.number(Term.SERVICE_LEVEL).ifPresent(share -> assertThat(share).isBetween(0.0, 1.0));
    }
  }

  private static void fuzz(Supplier<String> files, Consumer<String> read) {
    int results = 0;
    for (int run = 0; run < RUNS; run++) {
      String text = files.get();
      try {
        read.accept(text);
        results++;
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as(text)
            .matches(".*f\\.csv[,:] .{10,}")
            .doesNotContain("Exception");
      } catch (RuntimeException e) {
        fail("Reading crashed on:\n" + text, e);
      }
    }
    assertThat(results).as("files that were read").isPositive();
  }
}
