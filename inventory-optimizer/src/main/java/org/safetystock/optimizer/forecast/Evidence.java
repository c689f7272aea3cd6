package org.safetystock.optimizer.forecast;

import static org.safetystock.optimizer.solver.Tolerance.LAST_DIGITS;

import com.google.common.base.Suppliers;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Demand;
import org.safetystock.api.InputException;
import org.safetystock.api.ItemDemand;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;

/** What the user gave about an item's demand: a history, a mean and an sd, or some of each. */
public final class Evidence implements ItemDemand {
  private static final int FEW_PERIODS = 8;

  private final DatedItem item;
  private final Notes notes;
  private final OptionalDouble givenMean;
  private final OptionalDouble givenSd;
  private final @Nullable Moments moments;
  private final @Nullable Supplier<Diagnostics> diagnostics;

  /** Gathers the evidence; what a method has to say of it goes to {@code notes}. */
  public Evidence(DatedItem item, Notes notes) {
    this.item = item;
    this.notes = notes;
    this.givenMean = item.item().number(Term.MEAN);
    this.givenSd = item.item().number(Term.SD);
    History history = item.history();
    if (history == null) {
      this.moments = null;
      this.diagnostics = null;
    } else {
      Moments measured = Moments.of(history);
      this.moments = measured;
      this.diagnostics = Suppliers.memoize(() -> Diagnostics.of(history, measured));
    }
  }

  private Evidence(Evidence other, OptionalDouble mean) {
    this.item = other.item;
    this.notes = other.notes;
    this.givenMean = mean;
    this.givenSd = other.givenSd;
    this.moments = other.moments;
    this.diagnostics = other.diagnostics;
  }

  /** Returns the same evidence with another mean given, or none. */
  Evidence withMean(OptionalDouble mean) {
    return new Evidence(this, mean);
  }

  /** Returns whether a mean overrules a history that still tells the spread. */
  boolean isHistoryAndMean() {
    return knownPeriods() > 0 && givenMean.isPresent() && givenSd.isEmpty();
  }

  /** Returns whether there is a history that neither a mean nor an sd overrules. */
  public boolean isHistoryAlone() {
    return moments != null && givenMean.isEmpty() && givenSd.isEmpty();
  }

  boolean usesHistory() {
    return moments != null && (givenMean.isEmpty() || givenSd.isEmpty());
  }

  /** Returns the item. */
  public DatedItem item() {
    return item;
  }

  @Override
  public double[] history() {
    History history = item.history();
    return history == null ? new double[0] : history.toArray();
  }

  @Override
  public Optional<LocalDate> start() {
    return Optional.ofNullable(item.history()).flatMap(History::start);
  }

  @Override
  public double periodDays() {
    return item.period().days();
  }

  @Override
  public boolean wholeUnits() {
    return item.item()
        .wholeUnits()
        .orElse(moments != null && moments.count() > 0 && moments.whole());
  }

  @Override
  public Demand steady(double mean, double sd) {
    if (!(mean >= 0 && sd >= 0 && Double.isFinite(mean + sd))) {
      throw new ArithmeticException("it gave a mean of " + mean + " and an sd of " + sd);
    }
    return new SteadyDemand(SteadyMethod.GAMMA, mean, sd);
  }

  @Override
  public void note(String text) {
    notes.add(NoteCode.GIVEN_TEXT, text);
  }

  /** Adds a note to the item's. */
  public void note(NoteCode code, Object... arguments) {
    notes.add(code, arguments);
  }

  /** Notes what a method that rests on a mean, and perhaps an sd, takes from where. */
  public void noteBasis(boolean usesSd) {
    if (moments != null && givenMean.isEmpty() && givenSd.isPresent()) {
      note(NoteCode.SD_OVERRULES);
    } else if (moments != null && givenSd.isPresent()) {
      note(NoteCode.MEAN_AND_SD_OVERRULE);
    } else if (moments != null && givenMean.isPresent()) {
      note(usesSd && mean() > 0 ? NoteCode.MEAN_OVERRULES_NOT_SD : NoteCode.MEAN_OVERRULES);
    }
    if (usesHistory() && knownPeriods() == 1) {
      note(NoteCode.ONE_PERIOD);
    } else if (usesHistory() && !hasEnoughPeriods()) {
      note(NoteCode.FEW_PERIODS, new Count(knownPeriods(), "period"));
    }
  }

  boolean hasEnoughPeriods() {
    return knownPeriods() >= FEW_PERIODS;
  }

  /** A history shows nothing of what happens within a period. */
  double checkInterval() {
    return item.terms().orElse(Term.CHECK_INTERVAL, usesHistory() ? 1 : 0);
  }

  /** Returns the periods of the history whose demand is known. */
  public int knownPeriods() {
    return moments == null ? 0 : moments.count();
  }

  @Nullable Supplier<Diagnostics> diagnostics() {
    return diagnostics;
  }

  /** Returns the mean given, else that of the history. */
  public double mean() {
    return givenMean.isPresent() ? givenMean.getAsDouble() : measured("mean and sd").mean();
  }

  /** Returns the sd given, else that of the history. */
  public double sd() {
    if (givenSd.isPresent()) {
      if (givenSd.getAsDouble() > 0 && mean() == 0) {
        throw item.item().refusal(Term.SD, "needs a mean above 0: give the mean, or an sd of 0");
      }
      return givenSd.getAsDouble();
    }
    if (mean() == 0) {
      return 0;
    }
    Moments measured = measured("sd (or choose the method poisson, which needs none)");
    return measured.count() == 1 ? mean() : measured.sd();
  }

  /** Returns the article's limits that this demand is seen to break. */
  List<String> breaches() {
    if (diagnostics != null && isHistoryAlone()) {
      return diagnostics.get().breaches();
    }
    return isTooVariable() ? List.of(Diagnostics.TOO_VARIABLE) : List.of();
  }

  boolean isTooVariable() {
    return sd() > Diagnostics.GREATEST_GAMMA * mean() * (1 + LAST_DIGITS);
  }

  private Moments measured(String instead) {
    if (moments == null) {
      throw new InputException("demand is not known: give a history, or " + instead);
    }
    if (moments.count() == 0) {
      throw new InputException("no period of the history is known: give " + instead);
    }
    return moments;
  }
}
