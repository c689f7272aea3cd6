package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentedCodeTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern CODE =
      Pattern.compile("(?:<!-- from (\\S+) -->\n)?```(?:java|xml|text)\n(.*?)```", Pattern.DOTALL);

  @ParameterizedTest
  @ValueSource(strings = {"plugins.md", "library.md", "architecture.md"})
  void isTakenFromTheExamples(String page) throws IOException {
    List<MatchResult> blocks =
        CODE.matcher(Files.readString(ROOT.resolve("docs").resolve(page))).results().toList();
    assertThat(blocks).isNotEmpty();
    for (MatchResult block : blocks) {
      assertThat(block.group(1))
          .as("the comment <!-- from FILE --> above %s", block.group(2))
          .isNotNull();
      assertThat(unindented(Files.readString(ROOT.resolve(block.group(1)))))
          .contains(unindented(block.group(2)));
    }
  }

  private static String unindented(String code) {
    return code.replaceAll("(?m)^ +", "");
  }
}
