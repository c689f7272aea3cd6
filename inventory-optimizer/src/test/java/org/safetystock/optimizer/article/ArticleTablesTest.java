package org.safetystock.optimizer.article;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ArticleTablesTest {
  private static final List<ArticleTable> GRIDS = new ArticleTables(100).grids();

  private static double cell(int table, double row, double column) {
    ArticleTable grid = GRIDS.get(table - 1);
    return grid.cell(grid.rows().values().indexOf(row), grid.columns().values().indexOf(column));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/table1-deficit.csv", numLinesToSkip = 1)
  void specificDeficit(double p0, double gamma, double deficit) {
    assertThat(cell(1, p0, gamma)).isCloseTo(deficit, within(4e-4));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/table2-negative-demand.csv", numLinesToSkip = 1)
  void negativeDemand(double printedGamma, double probability) {
    // The article misprints its first column: 1/4.2649 is 0.234.
    double gamma = probability == 1e-5 ? 0.234 : printedGamma;
    assertThat(cell(2, probability, 1)).isCloseTo(gamma, within(2e-3));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/tables3-4-optimum.csv", numLinesToSkip = 1)
  void optimum(double kappa, double gamma, double p0, double z) {
    assertThat(cell(3, kappa, gamma)).isCloseTo(p0, within(5.1e-5));
    assertThat(cell(4, kappa, gamma)).isCloseTo(z, within(2.1e-4));
  }

  @Test
  void refusesNoIntervals() {
    assertThatThrownBy(() -> new ArticleTables(0)).hasMessageContaining("from 1 to");
  }
}
