package org.safetystock.optimizer.forecast;

import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.safetystock.api.Demand;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.InputException;
import org.safetystock.api.ItemDemand;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.forecast.overrule.Overrules;
import org.safetystock.optimizer.forecast.overrule.UnseenDemand;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.learn.FittedMethods;
import org.safetystock.optimizer.note.Fault;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;

/** Finds the method that an item asks for, and has it forecast the item's demand. */
public final class Forecaster {
  private final List<DemandMethod> installed;
  private final FittedMethods methods;
  private final SortedSet<String> ids = new TreeSet<>(MethodChoices.BY_ID.keySet());

  /** Creates a forecaster with these methods, by id. */
  @Inject
  public Forecaster(Map<String, DemandMethod> methods) {
    this(
        List.copyOf(new TreeMap<>(methods).values()),
        new FittedMethods(PluginGuard.around(methods)));
  }

  private Forecaster(List<DemandMethod> installed, FittedMethods methods) {
    this.installed = installed;
    this.methods = methods;
    ids.addAll(methods.ids());
  }

  /** Returns the methods as they were installed, in the order of their ids. */
  public List<DemandMethod> installed() {
    return installed;
  }

  /** Returns a forecaster whose methods know what this sample of the catalogue teaches. */
  public Forecaster taughtBy(List<DatedItem> sample) {
    return new Forecaster(
        installed,
        methods.from(
            sample.stream()
                .<ItemDemand>map(item -> new Evidence(item, new Notes(List.of())))
                .toList()));
  }

  /** Returns whether the item's forecast would draw on a catalogue, and none has been shown. */
  public boolean awaitsCatalogue(Item item) {
    if (item.history().isEmpty()) {
      return false;
    }
    try {
      String id = idAskedBy(item);
      id = id.equals(Method.AUTO.toString()) ? MethodChoices.FOR_A_HISTORY.toString() : id;
      return methods.ids().contains(id) && methods.awaitsCatalogue(id);
    } catch (InputException toldByItsPlan) {
      return false;
    }
  }

  /**
   * Returns the id that the item asks for: that of a method, or of a rule that chooses one.
   *
   * @throws InputException if there is no such id
   */
  public String idAskedBy(Item item) {
    String typed = item.text(Term.METHOD).orElse(Method.AUTO.toString());
    return ids.contains(typed) ? typed : item.choice(Term.METHOD, ids).orElseThrow();
  }

  /** Returns the traits of the method that the item names; plain ones if it leaves the choice. */
  public MethodTraits traitsAskedBy(Item item) {
    String id = idAskedBy(item);
    return methods.ids().contains(id) ? MethodTraits.of(methods.untaught(id)) : MethodTraits.PLAIN;
  }

  /** Returns the forecast, and notes why the method was chosen and what it leaves out. */
  public Forecast forecast(DatedItem item, Notes notes) {
    Overrules overrules = new Overrules(item);
    Evidence evidence = new Evidence(item, notes);
    OptionalDouble givenMean = item.item().number(Term.MEAN);
    boolean forecastAlone = overrules.hasForecast() && evidence.knownPeriods() == 0;
    if (forecastAlone && givenMean.isEmpty()) {
      evidence = evidence.withMean(OptionalDouble.of(overrules.forecastRate()));
    }
    double mean = evidence.mean();
    String asked = idAskedBy(item.item());
    boolean guessed =
        forecastAlone && !item.terms().has(Term.SD) && !asked.equals(Method.POISSON.toString());
    String id = guessed ? Method.GAMMA.toString() : choose(asked, evidence);
    DemandMethod method = methods.untaught(id);
    MethodTraits traits = MethodTraits.of(method);
    if (traits.countsUnits() && !item.item().wholeUnits().orElse(true)) {
      notes.add(NoteCode.LEVELS_ARE_WHOLE, id);
    }
    boolean whole = evidence.wholeUnits() || traits.countsUnits();
    boolean scaled =
        givenMean.isPresent() && !(method instanceof BuiltInMethod ours && ours.takesMean());
    Demand base =
        guessed
            ? new UnseenDemand(mean, whole)
            : ask(id, scaled ? evidence.withMean(OptionalDouble.empty()) : evidence);
    if (scaled) {
      notes.add(NoteCode.SCALED_TO_MEAN);
    }
    if (!(method instanceof BuiltInMethod) && item.terms().has(Term.SD)) {
      notes.add(NoteCode.SD_IGNORED, id);
    }
    Demand demand = overrules.over(base, scaled ? givenMean : OptionalDouble.empty(), whole, notes);
    if (guessed || (base.mean() == 0 && demand.sd() > 0)) {
      notes.add(NoteCode.SPREAD_IS_A_GUESS);
    }
    History history = item.history();
    boolean overruled = givenMean.isPresent() || overrules.hasForecast();
    return new Forecast(
        demand,
        id,
        traits,
        evidence.checkInterval(),
        evidence.usesHistory(),
        whole,
        evidence.isHistoryAlone() && !overruled ? mean * evidence.knownPeriods() : Double.NaN,
        history != null && !overruled && StoppedSelling.hasStopped(history),
        evidence.diagnostics());
  }

  private static String choose(String asked, Evidence evidence) {
    return MethodChoices.BY_ID.getOrDefault(asked, any -> asked).apply(evidence);
  }

  private Demand ask(String id, Evidence evidence) {
    try {
      Demand demand = methods.taught(id).forecast(evidence);
      double gap = evidence.item().gap();
      return gap > 0 ? demand.after(gap) : demand;
    } catch (InputException | Fault known) {
      throw known;
    } catch (RuntimeException | LinkageError failure) {
      throw new Fault("the method " + id, failure);
    }
  }
}
