package org.safetystock.optimizer.decide;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.safetystock.api.Demand;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;
import org.safetystock.api.Packing;
import org.safetystock.api.Parameter;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.assemble.ItemStatus;
import org.safetystock.optimizer.forecast.Forecast;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.Count;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;

/** An item's terms as a model sees them. It remembers which ones were used. */
public final class ModelTerms implements ItemTerms {
  /** The terms that mean something only if the model reads them. */
  private static final Term[] FOR_THE_MODEL = {
    Term.LEAD_TIME,
    Term.LEAD_TIME_SD,
    Term.CHECK_INTERVAL,
    Term.ORDER_QUANTITY,
    Term.MIN_ORDER,
    Term.PACK_SIZE
  };

  private static final Term[] COSTS = {Term.SHORTAGE_COST, Term.CYCLE_HOLDING_COST};

  private static final Parameter LOT = Term.ORDER_QUANTITY.parameter().orElseThrow();

  private final Item item;
  private final DatedItem dated;
  private final CheckedTerms checked;
  private final InventoryModel model;
  private final Forecast forecast;
  private final Demand demand;
  private final Notes notes;
  private final Set<Term> used = EnumSet.noneOf(Term.class);

  /** The price break that every order is to reach; zero for none. */
  private final double leastOrder;

  /** The periods that a closure adds to the lead time. */
  private double delay;

  private boolean quiet;

  ModelTerms(DatedItem dated, Forecast forecast, Notes notes) {
    this(dated, forecast, forecast.demand(), notes, 0);
  }

  private ModelTerms(
      DatedItem dated, Forecast forecast, Demand demand, Notes notes, double leastOrder) {
    this.leastOrder = leastOrder;
    this.item = dated.item();
    this.dated = dated;
    this.checked = dated.terms();
    this.model = dated.model();
    this.forecast = forecast;
    this.demand = demand;
    this.notes = notes;
  }

  /** Returns the same terms with another demand. What the model notes of them is dropped. */
  ModelTerms facing(Demand other, double delay) {
    ModelTerms terms = new ModelTerms(dated, forecast, other, new Notes(List.of()), leastOrder);
    terms.delay = delay;
    return terms;
  }

  ModelTerms withLeastOrder(double units) {
    return new ModelTerms(dated, forecast, demand, notes, units);
  }

  /** Returns the price breaks that are worth trying as the least order. */
  List<Double> discountedQuantities() {
    double minimum = checked.orElse(Term.MIN_ORDER, 0);
    boolean sells =
        demand.mean() > 0 && !forecast.hasStopped() && checked.status() == ItemStatus.ACTIVE;
    return checked.priceBreaks().quantities().stream()
        .filter(units -> sells && units > minimum)
        .toList();
  }

  /** Runs a trial, whose notes are not those of the plan. */
  <T> T withoutNotes(Supplier<T> trial) {
    quiet = true;
    try {
      return trial.get();
    } finally {
      quiet = false;
    }
  }

  double delay() {
    return delay;
  }

  DatedItem item() {
    return dated;
  }

  Forecast forecast() {
    return forecast;
  }

  InventoryModel model() {
    return model;
  }

  /** Adds what remains to be said of the trade-off that was posed, and returns all notes. */
  List<Note> closingNotes(TradeOff tradeOff, boolean chosen) {
    if (quiet) {
      return List.of();
    }
    noteUnused(tradeOff.costs().isPresent());
    if (!chosen && demand.mean() > 0) {
      if (wasUsed(Term.ORDER_QUANTITY) && wantsBestLot()) {
        notes.add(NoteCode.NO_CHOICE_OF_LOT, model.id());
      } else if (!checked.priceBreaks().isEmpty() && !item.wantsBest(LOT)) {
        notes.add(NoteCode.PRICE_BREAKS_NOT_WEIGHED);
      }
    }
    if (leastOrder > 0) {
      notes.add(NoteCode.PRICE_BREAK_TAKEN, new Count(leastOrder, "unit"));
    }
    return notes.toList();
  }

  /** Returns the spans that the model asked for, beside the cycle that it gave. */
  Timing timing(TradeOff tradeOff) {
    double leadTime = wasUsed(Term.LEAD_TIME) ? checked.orElse(Term.LEAD_TIME, 0) : 0;
    double sd = wasUsed(Term.LEAD_TIME_SD) ? leadTimeSd() : 0;
    double check = forecast.checkInterval();
    double cycle = tradeOff.cycleLength().orElse(Math.max(1, check));
    // A model that orders lots looks at the stock far more often than once a cycle.
    boolean looks = wasUsed(Term.CHECK_INTERVAL) || wasUsed(Term.ORDER_QUANTITY);
    return new Timing(leadTime, sd, looks ? check : cycle, cycle);
  }

  /** Notes what the item's own row gives and the model has no use for. */
  private void noteUnused(boolean modelHasOwnCosts) {
    for (Term cost : COSTS) {
      if (modelHasOwnCosts && !wasUsed(cost) && item.hasOwn(cost)) {
        notes.add(NoteCode.OWN_COSTS, model.id(), cost);
      }
    }
    for (Term term : FOR_THE_MODEL) {
      if (!wasUsed(term) && item.hasOwn(term) && checked.get(term) != 0) {
        notes.add(NoteCode.TERM_UNUSED, model.id(), term);
      }
    }
    for (String name : item.ownParameters()) {
      if (ignores(name)) {
        notes.add(NoteCode.TERM_UNUSED, model.id(), name);
      }
    }
  }

  /** Returns whether the model has no use for the term or parameter of this name. */
  public boolean ignores(String name) {
    return Term.named(name)
        .map(term -> !wasUsed(term) && Arrays.asList(FOR_THE_MODEL).contains(term))
        .orElseGet(() -> model.parameters().stream().noneMatch(own -> own.name().equals(name)));
  }

  /** Returns whether the model asked for the term, given or not. */
  public boolean wasUsed(Term term) {
    return used.contains(term);
  }

  private OptionalDouble use(Term term) {
    used.add(term);
    return optional(checked.get(term));
  }

  private static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private double unlessArticle(Term term, double value) {
    if (value > 0 && forecast.traits().followsArticle()) {
      notes.add(NoteCode.TERM_IGNORED, forecast.methodId(), term);
      return 0;
    }
    return value;
  }

  @Override
  public Demand demand() {
    return demand;
  }

  @Override
  public double leadTime() {
    return delay
        + use(Term.LEAD_TIME)
            .orElseThrow(
                () ->
                    new InputException(
                        "lead_time is missing: give the days from order to delivery, such as 14"));
  }

  @Override
  public double leadTimeSd() {
    double sd = use(Term.LEAD_TIME_SD).orElse(0);
    if (sd > 0 && checked.get(Term.LEAD_TIME) == 0) {
      notes.add(NoteCode.LEAD_TIME_CANNOT_VARY);
      return 0;
    }
    return unlessArticle(Term.LEAD_TIME_SD, sd);
  }

  @Override
  public double checkInterval() {
    double interval = use(Term.CHECK_INTERVAL).orElse(forecast.checkInterval());
    return unlessArticle(Term.CHECK_INTERVAL, interval);
  }

  @Override
  public OptionalDouble orderQuantity() {
    return use(Term.ORDER_QUANTITY);
  }

  @Override
  public boolean wantsBestLot() {
    used.add(Term.ORDER_QUANTITY);
    return !checked.has(Term.ORDER_QUANTITY) && item.wantsBest(LOT);
  }

  @Override
  public OptionalDouble orderCost() {
    return use(Term.ORDER_COST);
  }

  @Override
  public OptionalDouble holdingCostPerPeriod() {
    double price = checked.price(Math.max(leastOrder, checked.orElse(Term.MIN_ORDER, 0)));
    return optional(checked.annualHoldingCost(price) / periodsPerYear());
  }

  @Override
  public OptionalDouble backorderCostPerPeriod() {
    return optional(checked.get(Term.ANNUAL_BACKORDER_COST) / periodsPerYear());
  }

  @Override
  public double periodsPerYear() {
    return dated.period().perYear();
  }

  @Override
  public Packing packing() {
    return Packing.of(
        Math.max(leastOrder, use(Term.MIN_ORDER).orElse(0)),
        use(Term.PACK_SIZE).orElse(0),
        forecast.wholeUnits());
  }

  @Override
  public double value(Parameter parameter) {
    Term.named(parameter.name()).ifPresent(this::use);
    double per = parameter.name().equals(Term.UNIT_COST.toString()) ? checked.priceUnit() : 1;
    return asGiven(parameter) / per;
  }

  private double asGiven(Parameter parameter) {
    return item.number(parameter)
        .orElseThrow(
            () ->
                new InputException(
                    String.format(
                        "%s is missing, and the model %s needs it: %s",
                        parameter.name(), model.id(), parameter.description())));
  }

  @Override
  public boolean has(Parameter parameter) {
    return item.number(parameter).isPresent();
  }

  @Override
  public boolean wantsBest(Parameter parameter) {
    return item.wantsBest(parameter);
  }

  @Override
  public boolean hasTarget() {
    return item.has(Term.SERVICE_LEVEL) || item.has(Term.FILL_RATE);
  }

  @Override
  public void note(String text) {
    if (!quiet) {
      notes.add(NoteCode.GIVEN_TEXT, text);
    }
  }
}
