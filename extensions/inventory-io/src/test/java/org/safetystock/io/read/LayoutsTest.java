package org.safetystock.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.safetystock.io.read.ReadingFixture.assertRefused;
import static org.safetystock.io.read.ReadingFixture.demand;
import static org.safetystock.io.read.ReadingFixture.history;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases of {@code layouts.txt}. */
class LayoutsTest {
  record Case(String name, String file, String outcome, List<String> warnings) {}

  static List<Case> cases() throws IOException {
    try (InputStream stream = LayoutsTest.class.getResourceAsStream("layouts.txt")) {
      String[] blocks = new String(stream.readAllBytes(), UTF_8).split("\\R\\R");
      return Arrays.stream(blocks).skip(1).map(LayoutsTest::parse).toList();
    }
  }

  private static Case parse(String block) {
    List<String> lines = block.lines().toList();
    int end = 1;
    while (!lines.get(end).matches("[=!] .*")) {
      end++;
    }
    List<String> warnings = lines.stream().skip(end + 1L).map(line -> line.substring(2)).toList();
    return new Case(
        lines.get(0), String.join("\n", lines.subList(1, end)), lines.get(end), warnings);
  }

  @TestFactory
  Stream<DynamicTest> readsOrRefuses() throws IOException {
    return cases().stream().map(each -> DynamicTest.dynamicTest(each.name(), () -> check(each)));
  }

  private static void check(Case each) {
    String expected = each.outcome().substring(2);
    if (each.outcome().startsWith("!")) {
      assertRefused(each.file()).as(each.name()).hasMessageContaining(expected);
      return;
    }
    HistoryFile history = history(each.file());
    assertThat(demand(history)).as(each.name()).isEqualTo(expected);
    assertThat(history.reading().warnings())
        .as(each.name())
        .zipSatisfy(each.warnings(), (warning, words) -> assertThat(warning).contains(words));
  }
}
