package org.safetystock.optimizer.forecast.overrule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.safetystock.api.Demand;
import org.safetystock.api.Distribution;
import org.safetystock.optimizer.decide.WorkedItem;
import org.safetystock.optimizer.forecast.law.CountLaw;
import org.safetystock.optimizer.forecast.law.NormalLaw;
import org.safetystock.optimizer.item.Timetable;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;

/** The method's own demand is normal, 10 a day with an sd of 2. */
class OverrulesTest {
  private static final Demand BASE = new WorkedItem("service_level=90%").decision().demand();

  private final WorkedItem item = new WorkedItem("");
  private final Notes notes = new Notes(List.of());

  private Demand over(Demand base, OptionalDouble mean) {
    return new Overrules(item.dated()).over(base, mean, false, notes);
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-4));
  }

  @Test
  void whatIsOverOrChangesNothingLeavesTheDemandAlone() {
    item.with(Timetable.FORECAST, WorkedItem.days(-9, -1, 500));
    item.with(Timetable.EVENTS, WorkedItem.days(-9, -1, 3), WorkedItem.days(0, 9, 1));
    assertThat(over(BASE, OptionalDouble.empty())).isSameAs(BASE);
    assertThat(notes.toList()).isEmpty();
  }

  /** The first entry has 20 a day and the second 5, so days 0 to 4 have 20, 20, 25, 5 and 10. */
  @Test
  void aForecastIsSpreadOverItsDaysAndAddsUpWhereItOverlaps() {
    item.with(Timetable.FORECAST, WorkedItem.days(-2, 2, 100), WorkedItem.days(2, 3, 10));
    Demand demand = over(BASE, OptionalDouble.empty());
    assertClose(demand.expected(0, 5), 80);
    assertClose(demand.after(2).expected(0.5, 1.5), 15);
    assertClose(demand.mean(), (70 + 24 * 10) / 28.0);
    assertClose(demand.yearlyMean(), (70 + 361 * 10) / 365.0);
    assertClose(new Overrules(item.dated()).forecastRate(), 70 / 4.0);
  }

  /** Days 0 to 3 have 4, 4 · 2, 30 · 2 · 1.5 and 4 · 1.5. */
  @Test
  void eventsMultiplyTheMeanTheForecastAndEachOther() {
    item.with(Timetable.FORECAST, WorkedItem.day(2, 30));
    item.with(Timetable.EVENTS, WorkedItem.days(1, 2, 2), WorkedItem.days(2, 3, 1.5));
    assertClose(over(BASE, OptionalDouble.of(4)).expected(0, 4), 108);
    assertThat(notes.toList())
        .extracting(Note::code)
        .containsExactly(NoteCode.OWN_FORECAST, NoteCode.EVENTS_AHEAD);
  }

  @Test
  void aWindowsLawIsScaledToItsMeanAndAnUntouchedOneStays() {
    item.with(Timetable.EVENTS, WorkedItem.days(4, 7, 3));
    Demand demand = over(BASE, OptionalDouble.empty());
    assertThat(demand).isInstanceOf(RescaledDemand.class);
    assertClose(demand.over(4).sd(), 4);
    assertClose(demand.after(4).over(4).mean(), 120);
    assertClose(demand.after(4).over(4).sd(), 12);
  }

  @Test
  void demandThatTheMethodNeverSawHasAnSdOfHalfItsMean() {
    Demand silent = new WorkedItem("mean=0 sd=0 service_level=90%").decision().demand();
    Distribution week = over(silent, OptionalDouble.of(6)).over(7);
    assertClose(week.mean(), 42);
    assertClose(week.sd(), 21);
  }

  /** The variances of the count, the rate and the span are 12, 6² and 3². */
  @Test
  void unseenDemandAddsItsVariances() {
    assertClose(new UnseenDemand(3, true).over(4, 1).sd(), Math.sqrt(57));
  }

  /** The rate is 10 until 2, then half of that plus 1 until 5, and then 7. */
  @ParameterizedTest
  @CsvSource({"0, 1, 10", "2, 5, 18", "1, 3, 16", "1.5, 8, 44", "6, 8, 14"})
  void ratesAddUpAcrossTheirPieces(double from, double to, double units) {
    Rates rates =
        new Rates(BASE, new double[] {0, 2, 5}, new double[] {1, 0.5, 0}, new double[] {0, 1, 7});
    assertClose(rates.expected(from, to), units);
    assertClose(rates.average(from, to, 10), units / (to - from));
  }

  /** From the normal table at 1: the tail, the density, the loss and the second-order loss. */
  @Test
  void aScaledNormalLawIsNormal() {
    Distribution law = new ScaledLaw(NormalLaw.of(10, 4), 3);
    assertClose(law.tail(36), 0.158655);
    assertClose(law.density(36), 0.241971 / 6);
    assertClose(law.excess(36), 6 * 0.083315);
    assertClose(law.secondExcess(36), 36 * 0.037670);
    assertClose(law.slopes(36).deficitCurvature(), 0.241971 / 6);
  }

  /** In doubles, 0.3 / 0.1 is just below 3. Poisson(4) has 0.43347 up to 3. */
  @Test
  void aScaledCountKeepsItsSteps() {
    assertClose(new ScaledLaw(CountLaw.of(4, 4), 0.1).cumulative(0.3), 0.43347);
  }
}
