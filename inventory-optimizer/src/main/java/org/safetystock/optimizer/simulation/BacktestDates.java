package org.safetystock.optimizer.simulation;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.safetystock.api.InputException;
import org.safetystock.api.Parameter;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.replay.Durations;

/**
 * The dates of one item's backtest, as indexes in its history.
 *
 * @param start the first period that is replayed; the first plan knows those before it
 * @param firstScored the first period after the opening order could arrive
 * @param end the length of the history
 * @param replanEvery the periods from one plan to the next
 * @param plansAtReviews whether a review between two of those gets a plan of its own
 */
record BacktestDates(int start, int firstScored, int end, int replanEvery, boolean plansAtReviews) {
  static final Parameter WARM_UP =
      Parameter.duration("warm_up", "History that is only learned from.").above(0);
  static final Parameter REPLAN_EVERY =
      Parameter.duration("replan_every", "Time from one plan to the next.").above(0);

  private static final int WEEK = 7;

  /**
   * Lays out the dates.
   *
   * @param options may give {@link #WARM_UP} and {@link #REPLAN_EVERY}
   * @throws InputException if no period would be left to score
   */
  static BacktestDates of(History history, int leadTime, Item options, Notes notes) {
    Period period = history.period();
    int end = history.length();
    int firstKnown = nextKnown(history, 0);
    int start = warmUp(history, firstKnown, options);
    // Nobody plans an item before it exists, so a new one joins after its first sale.
    int launched =
        IntStream.range(0, end).filter(t -> history.demand(t) > 0).findFirst().orElse(0) + 1;
    if (launched > start && afterLeadTime(history, launched, leadTime) < end) {
      start = launched;
      notes.add(NoteCode.REPLAYED_FROM_FIRST_SALE);
    }
    int firstScored = afterLeadTime(history, start, leadTime);
    if (firstScored >= end) {
      throw new InputException(
          String.format(
              "a history of %s has no known period left to score after a warm-up of %s and a lead"
                  + " time of %s: give a longer history, or a shorter warm_up",
              Durations.inWords(end, period),
              Durations.inWords(start, period),
              Durations.inWords(leadTime, period)));
    }
    OptionalDouble given = inPeriods(options, period).number(REPLAN_EVERY);
    int every = Math.max(1, Durations.roundUp(given.orElse(period == Period.DAY ? WEEK : 1)));
    return new BacktestDates(start, firstScored, end, every, given.isEmpty());
  }

  /** Returns the periods that are only learned from, given the index of the first known one. */
  static int warmUp(History history, int firstKnown, Item options) {
    double half = firstKnown + (history.length() - firstKnown) / 2.0;
    double periods = inPeriods(options, history.period()).number(WARM_UP).orElse(half);
    return Math.max(firstKnown + 1, Durations.roundUp(periods));
  }

  private static Item inPeriods(Item options, Period period) {
    return options.toBuilder().set(Term.PERIOD, period.toString()).build();
  }

  private static int afterLeadTime(History history, int start, int leadTime) {
    int period = nextKnown(history, start);
    for (int passed = 0; passed < leadTime; passed++) {
      period = nextKnown(history, period + 1);
    }
    return period;
  }

  /** Returns the first period from an index on whose demand is known; else the length. */
  static int nextKnown(History history, int from) {
    int period = from;
    while (period < history.length() && Double.isNaN(history.demand(period))) {
      period++;
    }
    return period;
  }
}
