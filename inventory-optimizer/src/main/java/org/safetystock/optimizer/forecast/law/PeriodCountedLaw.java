package org.safetystock.optimizer.forecast.law;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.safetystock.api.Distribution;
import org.safetystock.api.Histogram;
import org.safetystock.api.Slopes;

/**
 * The article's count of shortage for any law: slower than {@link ArticleLaw}, but general.
 *
 * @param spans the demand of T, T − 1, … periods
 */
record PeriodCountedLaw(double periodMean, Distribution whole, List<Distribution> spans)
    implements Distribution {
  static Distribution of(double periodMean, double periods, DoubleFunction<Distribution> over) {
    List<Distribution> spans = new ArrayList<>();
    // A span such as 0.7 + 0.3 periods has no time left after its last period.
    for (double n = periods; n > ROUNDING; n--) {
      spans.add(over.apply(n));
    }
    return new PeriodCountedLaw(periodMean, over.apply(periods), spans);
  }

  @Override
  public double shortage(double level) {
    double periodsShort = 0;
    for (Distribution span : spans) {
      if (level > span.ceiling()) {
        break;
      }
      periodsShort += span.tail(level);
    }
    return periodMean * periodsShort;
  }

  @Override
  public Slopes slopes(double level) {
    double slope = 0;
    for (Distribution span : spans) {
      if (level > span.ceiling()) {
        break;
      }
      slope += span.density(level);
    }
    return Slopes.of(cumulative(level), -periodMean * slope, 0, 0);
  }

  @Override
  public Distribution plus(Histogram amount) {
    return map(law -> law.plus(amount));
  }

  @Override
  public Distribution minus(Histogram amount) {
    return map(law -> law.minus(amount));
  }

  private Distribution map(UnaryOperator<Distribution> change) {
    return new PeriodCountedLaw(
        periodMean, change.apply(whole), spans.stream().map(change).toList());
  }

  @Override
  public double mean() {
    return whole.mean();
  }

  @Override
  public double sd() {
    return whole.sd();
  }

  @Override
  public double tail(double level) {
    return whole.tail(level);
  }

  @Override
  public double excess(double level) {
    return whole.excess(level);
  }

  @Override
  public double secondExcess(double level) {
    return whole.secondExcess(level);
  }

  @Override
  public double ceiling() {
    return whole.ceiling();
  }
}
