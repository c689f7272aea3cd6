package org.safetystock.io.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.safetystock.api.InputException;

class SettingsFuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 5000);
  private static final String[] PIECES =
      "plan|--map|-x|--|-|=|a|Я|1| |\t|\n|\r|\"|'|\\|\\u|00e9|#|$1|@|\u00A0|\u2028|\uFEFF|\0|😀|# inventory settings, version 2"
          .split("\\|");

  private final Random random = new Random(20_260_302);

  private String text() {
    return random
        .ints(random.nextInt(9), 0, PIECES.length)
        .mapToObj(i -> PIECES[i])
        .collect(Collectors.joining());
  }

  private static SavedCall savedAndRead(SavedCall call) {
    return SettingsFile.parse("s.txt", SettingsFile.text(call, flag -> "What it does."));
  }

  @Test
  void anyTextGivesACallOrARefusalThatNamesTheFile() {
    int calls = 0;
    for (int run = 0; run < RUNS; run++) {
      String text = "plan\n" + text();
      SavedCall call;
      try {
        call = SettingsFile.parse("s.txt", text);
      } catch (InputException refusal) {
        assertThat(refusal).as(text).hasMessageStartingWith("s.txt");
        continue;
      }
      assertThat(savedAndRead(call)).as(text).isEqualTo(call);
      calls++;
    }
    assertThat(calls).isBetween(RUNS / 10, RUNS - 1);
  }

  @Test
  void anyValuesComeBackAsTheyWereSaved() {
    for (int run = 0; run < RUNS; run++) {
      List<Argument> arguments =
          Stream.of("--map", "--map", "--where")
              .map(flag -> new Argument(flag, random.nextInt(5) == 0 ? null : text()))
              .toList();
      SavedCall call = new SavedCall("plan", arguments);
      assertThat(savedAndRead(call)).isEqualTo(call);
    }
  }
}
