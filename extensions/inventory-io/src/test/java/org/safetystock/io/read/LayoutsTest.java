package org.safetystock.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.safetystock.io.read.ReadingFixture.demand;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.safetystock.api.InputException;

/** Runs the cases of some text files, whose form the head of {@code layouts.txt} explains. */
class LayoutsTest {
  record Case(String name, String file, List<String> flags, String outcome, List<String> warnings) {
    ReadOptions.Builder options() {
      return ReadingFixture.options(flags);
    }

    List<Input> files() {
      List<Input> files = new ArrayList<>();
      for (String text : file.split("(?m)^(?=> )", -1)) {
        String[] named =
            text.startsWith("> ") ? text.substring(2).split("\n", 2) : new String[] {"f", text};
        files.add(Input.of(named[0], new ByteArrayInputStream(named[1].getBytes(UTF_8))));
      }
      return files;
    }
  }

  static List<Case> cases() {
    return Stream.of("layouts.txt", "rows.txt", "systems.txt")
        .flatMap(resource -> cases(resource).stream())
        .toList();
  }

  static List<Case> cases(String resource) {
    try (InputStream stream = LayoutsTest.class.getResourceAsStream(resource)) {
      String[] blocks = new String(stream.readAllBytes(), UTF_8).split("\\R\\R");
      return Arrays.stream(blocks).skip(1).map(LayoutsTest::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case parse(String block) {
    List<String> lines = block.lines().toList();
    int end = 1;
    while (!lines.get(end).matches("([=!]|--[a-z-]+) .*")) {
      end++;
    }
    int outcome = end;
    while (lines.get(outcome).startsWith("--")) {
      outcome++;
    }

    List<String> warnings =
        lines.stream().skip(outcome + 1L).map(line -> line.substring(2)).toList();
    return new Case(
        lines.get(0),
        String.join("\n", lines.subList(1, end)),
        lines.subList(end, outcome),
        lines.get(outcome),
        warnings);
  }

  @TestFactory
  Stream<DynamicTest> readsOrRefuses() {
    return cases().stream().map(each -> DynamicTest.dynamicTest(each.name(), () -> check(each)));
  }

  private static void check(Case each) {
    String expected = each.outcome().substring(2);
    if (each.outcome().startsWith("!")) {
      assertThatThrownBy(() -> HistoryFile.readAll(each.files(), each.options().build()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(expected);
      return;
    }
    HistoryFile history = HistoryFile.readAll(each.files(), each.options().build());
    assertThat(demand(history)).as(each.name()).isEqualTo(expected);
    assertThat(history.reading().warnings())
        .as(each.name())
        .zipSatisfy(each.warnings(), (warning, words) -> assertThat(warning).contains(words));
  }
}
