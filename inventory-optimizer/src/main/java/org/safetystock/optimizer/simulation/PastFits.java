package org.safetystock.optimizer.simulation;

import com.google.common.base.Suppliers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.replay.Durations;
import org.safetystock.optimizer.run.Learning;

/** The planner as a catalogue would have taught it on a few past days, each when it is needed. */
final class PastFits {
  /** What a catalogue teaches changes slowly, and learning costs as much as thousands of plans. */
  private static final int MOST_FITS = 6;

  private final Planner untaught;
  private final List<Item> sample;
  private final boolean lostSales;
  private final NavigableMap<LocalDate, Supplier<Planner>> byDay = new TreeMap<>();

  /** Spreads the days evenly over the replay of the sample's longest history. */
  PastFits(Planner untaught, List<Item> sample, Item options, boolean lostSales) {
    this.untaught = untaught;
    this.sample = sample;
    this.lostSales = lostSales;
    sample.stream()
        .flatMap(item -> item.history().stream())
        .max(Comparator.comparingDouble(history -> history.length() * history.period().days()))
        .ifPresent(longest -> layOut(longest, options));
  }

  private void layOut(History longest, Item options) {
    int start = BacktestDates.warmUp(longest, 0, options);
    int step = Math.max(1, Durations.roundUp((longest.length() - start) / (double) MOST_FITS));
    for (int period = start; period < longest.length(); period += step) {
      LocalDate day = PastItems.dayOf(longest, period);
      byDay.put(day, Suppliers.memoize(() -> learn(day)));
    }
  }

  List<Item> sample() {
    return sample;
  }

  /** Returns the planner with the latest fit that knows nothing of this day or of later ones. */
  Planner on(LocalDate day) {
    Map.Entry<LocalDate, Supplier<Planner>> latest = byDay.floorEntry(day);
    return latest == null ? untaught : latest.getValue().get();
  }

  private Planner learn(LocalDate day) {
    List<Item> known = new ArrayList<>(sample.size());
    for (Item item : sample) {
      int periods = PastItems.periodsBefore(day, item.history().orElseThrow());
      try {
        Item timeless = PastItems.timeless(item, untaught.pipeline().models().of(item), lostSales);
        if (periods > 0) {
          // Every item is replayed by auto, so each one counts in what auto learns.
          known.add(PastItems.after(periods, timeless.toBuilder().method(Method.AUTO).build()));
        }
      } catch (InputException toldByItsRow) {
        // An item whose terms are wrong teaches nothing.
      }
    }
    return Learning.from(known, untaught);
  }
}
