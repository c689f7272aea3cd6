package org.safetystock.optimizer.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.assemble.OrderDays;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.note.Severity;
import org.safetystock.optimizer.replay.AssumedLot;
import org.safetystock.optimizer.replay.Buyer;
import org.safetystock.optimizer.replay.Durations;
import org.safetystock.optimizer.replay.LeadTimes;
import org.safetystock.optimizer.replay.LedgerPrices;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.run.CatalogueSteps;
import org.safetystock.optimizer.simulation.MethodReplay.Role;
import org.safetystock.optimizer.step.Settlements;

/** One item's backtest: every method lives through the same demand and the same lead times. */
final class Replay {
  final History history;
  final BacktestDates dates;

  /** What an order takes, by the engine's period in which it is placed. */
  final int[] leadTimes;

  final boolean losesSales;

  /** The engine's periods that end just before an order day; null without order days. */
  final @Nullable BitSet orderDays;

  private final Planner planner;
  private final PastFits fits;
  private final Item given;
  private final Notes notes;

  /** The item without today's stock, and with its durations in whole periods. */
  private final Item item;

  /** A plan from the whole history. It gives the prices and the terms, and never a level. */
  private final Plan hindsight;

  private final Map<String, MethodReplay> methods = new LinkedHashMap<>();
  private final Map<SimpleRule, List<Outcome>> rules;

  /**
   * Replays the item.
   *
   * @throws InputException if it has no history, too short a one, or terms that cannot be planned
   * @throws ModelException if its model fails
   */
  Replay(Planner planner, PastFits fits, Item given, Item options, long seed, boolean lostSales) {
    this.planner = planner;
    this.fits = fits;
    this.given = given;
    History whole =
        given
            .history()
            .orElseThrow(
                () ->
                    new InputException(
                        given.error().orElse("a backtest needs a history: give this item one")));
    this.history =
        whole.start().isEmpty()
            ? whole
            : whole.firstPeriods(PastItems.periodsBefore(given.asOf().orElseThrow(), whole));
    this.notes = new Notes(given.typedNotes());
    Item timeless = PastItems.timeless(given, planner.pipeline().models().of(given), lostSales);
    this.item = inWholePeriods(withOrderDaysInPeriods(timeless));
    this.hindsight = planSteady(item);
    noteTerms();
    LeadTimes law = LeadTimes.of(hindsight);
    this.dates = BacktestDates.of(history, law.mean(), options, notes);
    this.leadTimes =
        IntStream.generate(law.sampler(item.key(), seed))
            .limit(dates.end() - dates.start() + 1)
            .toArray();
    this.losesSales =
        lostSales
            || hindsight.result().item().stock().losesSales()
            || hindsight.policy().losesSales();
    this.orderDays = periodsOf(OrderDays.of(item, model()));
    this.rules = ModelException.guard(model(), this::runAlone);
    if (IntStream.range(dates.start(), dates.end())
        .anyMatch(period -> Double.isNaN(history.demand(period)))) {
      notes.add(NoteCode.UNKNOWN_PERIODS_SKIPPED);
    }
  }

  InventoryModel model() {
    return hindsight.model();
  }

  /** Every week or month holds an order day. */
  private Item withOrderDaysInPeriods(Item exact) {
    InventoryModel model = planner.pipeline().models().of(exact);
    if (OrderDays.of(exact, model) == null) {
      return exact;
    }
    if (history.period() == Period.DAY) {
      return exact.toBuilder().asOf(PastItems.dayOf(history, history.length())).build();
    }
    notes.add(NoteCode.ROUNDED_FOR_REPLAY, Term.ORDER_DAYS, history.period());
    return OrderDays.reviewedEvery(
        "1 " + history.period(), exact.without(List.of(Term.ORDER_DAYS)), model);
  }

  private @Nullable BitSet periodsOf(@Nullable OrderDays days) {
    if (days == null) {
      return null;
    }
    BitSet periods = new BitSet();
    int enginePeriod = 0;
    for (int passed = dates.start(); passed <= dates.end(); passed++) {
      if (passed == dates.start() || !Double.isNaN(history.demand(passed - 1))) {
        periods.set(
            enginePeriod++,
            days.weekdays().contains(PastItems.dayOf(history, passed).getDayOfWeek()));
      }
    }
    return periods;
  }

  /** Returns a policy as it is run on this item's order days. */
  Policy run(Policy policy) {
    return orderDays == null ? policy : new OnOrderDays(policy, orderDays);
  }

  private Plan planSteady(Item known) {
    return AssumedLot.plan(planner, known.toBuilder().method(Method.BROWN).build());
  }

  /** Plans that covered less time than the replay takes would all break their promise alike. */
  private Item inWholePeriods(Item exact) {
    Item.Builder rounded = exact.toBuilder();
    Durations.fractional(planSteady(exact))
        .forEach(
            (name, periods) -> {
              rounded.set(name, Durations.roundUp(periods) + " " + history.period());
              notes.add(NoteCode.ROUNDED_FOR_REPLAY, name, history.period());
            });
    return rounded.build();
  }

  private void noteTerms() {
    hindsight.typedNotes().stream()
        .filter(
            note -> note.severity() != Severity.ALERT && note.code() != NoteCode.UNTIL_ORDER_DAY)
        .forEach(notes::add);
    if (Durations.isContinuous(hindsight)) {
      notes.add(NoteCode.WATCH_NOT_REPLAYED, history.period());
    }
  }

  /** Runs every method, and then the simple rules, which are set on the same days. */
  private Map<SimpleRule, List<Outcome>> runAlone() {
    String own = planner.pipeline().forecaster().idAskedBy(item);
    NavigableMap<Integer, Plan> steady = new TreeMap<>();
    for (String name : MethodReplay.names(item, own)) {
      Role role =
          name.equals(own) || name.equals(Method.AUTO.toString()) ? Role.FOLLOWED : Role.COMPARED;
      MethodReplay method =
          new MethodReplay(
              name, role, this, periods -> steady.computeIfAbsent(periods, this::steadyAfter));
      Buyer.run(List.of(method), plans -> Settlements.NONE);
      methods.put(name, method);
      requireNoFailure();
    }
    RuleReplay simple = new RuleReplay(this);
    NavigableMap<Integer, Double> textbook = method(MethodReplay.TEXTBOOK).levels;
    steady.forEach(
        (periods, plan) -> simple.observe(periods, plan, textbook.floorEntry(periods).getValue()));

    return simple.run(new LedgerPrices(hindsight));
  }

  /** Runs the followed methods once more, with each day's orders of the group settled together. */
  static void runTogether(List<Replay> group, CatalogueSteps steps) {
    Map<String, List<MethodReplay>> byName = new HashMap<>();
    for (Replay replay : group) {
      replay.notes.add(NoteCode.REPLAYED_TOGETHER);
      replay.methods.replaceAll(
          (name, alone) -> {
            if (alone.role == Role.COMPARED) {
              return alone;
            }
            MethodReplay member =
                new MethodReplay(name, Role.FOLLOWED_IN_GROUP, replay, replay::steadyAfter);
            byName.computeIfAbsent(name, any -> new ArrayList<>()).add(member);
            return member;
          });
    }
    byName.values().forEach(members -> Buyer.run(members, steps::settleDay));
  }

  private void requireNoFailure() {
    for (MethodReplay method : methods.values()) {
      if (method.failure().isPresent()) {
        throw method.failure().get();
      }
    }
  }

  OrderRule decide(String method, Item known, Plan steady) {
    return OrderRule.of(method, known, steady, fits.on(known.asOf().orElseThrow())).run(this);
  }

  private Plan steadyAfter(int periods) {
    Plan steady = planSteady(PastItems.after(periods, item));
    if (AssumedLot.wasAssumed(item, steady)) {
      notes.add(NoteCode.LOT_ASSUMED);
    }
    return steady;
  }

  private MethodReplay method(String name) {
    return Objects.requireNonNull(methods.get(name));
  }

  List<BacktestRow> rows() {
    requireNoFailure();
    LedgerPrices prices = new LedgerPrices(hindsight);
    StockLedger textbook = method(MethodReplay.TEXTBOOK).scored;
    boolean inGroup = method(Method.AUTO.toString()).role == Role.FOLLOWED_IN_GROUP;
    List<BacktestRow> rows = new ArrayList<>();
    methods.forEach(
        (name, method) ->
            rows.add(
                new BacktestRow(
                    given,
                    name,
                    Scorecard.of(method.scored, textbook, prices),
                    notes.toList(),
                    null,
                    new BacktestRow.Basis(
                        fits,
                        Outcome.of(method.scored, prices),
                        method.role == Role.COMPARED ? Map.of() : rules,
                        inGroup ? traces() : List.of()))));
    return List.copyOf(rows);
  }

  List<Trace> traces() {
    return methods.values().stream().map(method -> method.trace).toList();
  }
}
