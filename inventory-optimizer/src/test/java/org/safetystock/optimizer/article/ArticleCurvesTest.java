package org.safetystock.optimizer.article;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArticleCurvesTest {
  private static final ArticleTables PRINTED = new ArticleTables(100);

  private static double at(Curve curve, double x) {
    return curve.y().get(curve.x().indexOf(x));
  }

  @Test
  void deficitsPassThroughThePrintedTable() {
    assertThat(at(ArticleCurves.deficitByIntervals().get(0), 100)).isCloseTo(0.0540, within(4e-4));
    assertThat(at(ArticleCurves.deficitByGamma(PRINTED).get(0), 0.3))
        .isCloseTo(0.0294, within(4e-4));
    assertThat(at(ArticleCurves.deficitByGammaAndService(PRINTED).get(0), 1))
        .isCloseTo(0.4002, within(4e-4));
  }

  @Test
  void atGammaOneTheTrueLawIsExponential() {
    List<Curve> curves = ArticleCurves.densities(1);
    assertThat(at(curves.get(0), -1)).isZero();
    assertThat(at(curves.get(0), 2)).isCloseTo(Math.exp(-2), within(1e-12));
    assertThat(at(curves.get(1), -1)).isCloseTo(0.053991, within(1e-6));
  }

  @Test
  void stockIsLeftEvenWithoutSafetyStock() {
    List<Curve> curves = ArticleCurves.residualAndSafetyStock();
    assertThat(at(curves.get(0), 0.5)).isCloseTo(1 / Math.sqrt(2 * Math.PI), within(1e-9));
    assertThat(at(curves.get(1), 0.05)).isCloseTo(-1.644854, within(1e-6));
  }

  @Test
  void theWorkedExampleMarksItsOptimumAndTheUsualRule() {
    List<Curve> curves = ArticleCurves.workedExample();
    assertThat(curves.get(3).y().get(0)).isCloseTo(65_829.54, within(0.01));
    assertThat(at(curves.get(4), 0.95)).isCloseTo(93_399.63, within(0.01));
  }
}
