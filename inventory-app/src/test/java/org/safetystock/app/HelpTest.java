package org.safetystock.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.safetystock.optimizer.PlanColumns;
import org.safetystock.optimizer.item.Origin;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.table.Column;

class HelpTest {
  @ParameterizedTest
  @ValueSource(strings = {"plan", "optimize", "simulate", "backtest"})
  void listsEveryTermAndModelParameter(String command) {
    Run run = Run.of(command + " --help");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("-h, --help", "--review-period=TIME").doesNotContain("${", "%%");
    for (Term term : Term.values()) {
      assertThat(run.out()).contains(Origin.FLAGS.cell(term.toString()));
    }
  }

  @Test
  void theManualNamesEveryTermAndColumn() throws IOException {
    String manual = Files.readString(Path.of("../docs/cli.md"));
    Stream.concat(
            Stream.of(Term.values()).map(Term::toString),
            PlanColumns.of(List.of()).stream().map(Column::name))
        .forEach(name -> assertThat(manual).contains("`" + name + "`"));
  }

  @Test
  void aKeyIsNeverExpanded() {
    assertThat(
            Run.json(
                    "optimize --mean 1 --sd 1 --lead-time 1 --service-level 0.9 --sku ${sys:user.dir}")
                .get("sku")
                .asText())
        .isEqualTo("${sys:user.dir}");
  }
}
