package org.safetystock.optimizer.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.Planner;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.note.Severity;
import org.safetystock.optimizer.replay.AssumedLot;
import org.safetystock.optimizer.replay.Durations;
import org.safetystock.optimizer.replay.LeadTimes;
import org.safetystock.optimizer.replay.LedgerPrices;
import org.safetystock.optimizer.replay.StockLedger;

/** One item's backtest: every rival lives through the same demand and the same lead times. */
final class Replay {
  private final Planner planner;
  private final PastFits lessons;
  private final Item given;
  private final History history;
  private final Notes notes;

  /** The item without today's stock, and with its durations in whole periods. */
  private final Item item;

  /** A plan from the whole history. It gives the prices and the terms, and never a level. */
  private final Plan hindsight;

  private final Map<String, MethodReplay> rivals = new LinkedHashMap<>();
  private final RuleReplay rules;

  /**
   * Replays the item.
   *
   * @throws InputException if it has no history, too short a one, or terms that cannot be planned
   * @throws ModelException if its model fails
   */
  Replay(
      Planner planner, PastFits lessons, Item given, Item options, long seed, boolean lostSales) {
    this.planner = planner;
    this.lessons = lessons;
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
    this.item = inWholePeriods(timeless);
    this.hindsight = planSteady(item);
    noteTerms();
    LeadTimes leadTimes = LeadTimes.of(hindsight);
    BacktestDates schedule = BacktestDates.of(history, leadTimes.mean(), options, notes);
    IntSupplier sampler = leadTimes.sampler(item.key(), seed);
    int[] drawn =
        IntStream.generate(sampler).limit(schedule.end() - schedule.start() + 1).toArray();
    boolean loses = lostSales || hindsight.result().item().stock().losesSales();
    this.rules = new RuleReplay(history, schedule, drawn, loses);
    ModelException.guard(hindsight.model(), () -> run(schedule, drawn, loses));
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
        .filter(note -> note.severity() != Severity.ALERT)
        .forEach(notes::add);
    if (Durations.isContinuous(hindsight)) {
      notes.add(NoteCode.WATCH_NOT_REPLAYED, history.period());
    }
  }

  private Map<String, MethodReplay> run(
      BacktestDates schedule, int[] leadTimes, boolean lostSales) {
    String own = planner.pipeline().forecaster().idAskedBy(item);
    Plan first = steadyAfter(schedule.start());
    for (String name : MethodReplay.names(item, own)) {
      boolean isUsers = name.equals(own) || name.equals(Method.AUTO.toString());
      OrderRule rule = decide(name, first.item(), first);
      rivals.put(name, new MethodReplay(name, isUsers, rule, schedule, leadTimes, lostSales));
    }
    rules.observe(schedule.start(), first, rival(MethodReplay.TEXTBOOK).level());
    int planned = schedule.start();
    for (int period = schedule.start(); period < schedule.end(); period++) {
      double demand = history.demand(period);
      if (Double.isNaN(demand)) {
        notes.add(NoteCode.UNKNOWN_PERIODS_SKIPPED);
        continue;
      }
      rivals.values().forEach(rival -> rival.sell(demand));
      // The order is placed when the period has ended, so its demand is known by then.
      if (period + 1 - planned >= schedule.replanEvery()) {
        planned = period + 1;
        replan(planned, /* all= */ true);
      } else if (schedule.plansAtReviews()
          && rival(Method.AUTO.toString()).isAtReview(schedule.replanEvery())) {
        replan(period + 1, /* all= */ false);
      }
      for (MethodReplay rival : rivals.values()) {
        rival.restock(period);
      }
    }
    return rivals;
  }

  /** Has all rivals, or only the user's, plan from the first {@code periods} periods. */
  private void replan(int periods, boolean all) {
    Plan steady = steadyAfter(periods);
    rivals.forEach(
        (name, rival) -> {
          if (rival.isUsers) {
            rival.follow(decide(name, rival.withStock(steady.item()), steady));
          } else if (all) {
            rival.follow(decide(name, steady.item(), steady));
          }
        });
    rules.observe(periods, steady, rival(MethodReplay.TEXTBOOK).level());
  }

  private OrderRule decide(String rival, Item known, Plan steady) {
    return OrderRule.of(rival, known, steady, lessons.on(known.asOf().orElseThrow()));
  }

  private Plan steadyAfter(int periods) {
    Plan steady = planSteady(PastItems.after(periods, item));
    if (AssumedLot.wasAssumed(item, steady)) {
      notes.add(NoteCode.LOT_ASSUMED);
    }
    return steady;
  }

  private MethodReplay rival(String name) {
    return Objects.requireNonNull(rivals.get(name));
  }

  List<BacktestRow> rows() {
    LedgerPrices prices = new LedgerPrices(hindsight);
    Map<SimpleRule, List<Outcome>> settings =
        ModelException.guard(hindsight.model(), () -> rules.run(prices));
    StockLedger textbook = rival(MethodReplay.TEXTBOOK).scored;
    List<BacktestRow> rows = new ArrayList<>();
    rivals.forEach(
        (name, rival) ->
            rows.add(
                new BacktestRow(
                    given,
                    name,
                    Scorecard.of(rival.scored, textbook, prices),
                    notes.toList(),
                    null,
                    new BacktestRow.Basis(
                        lessons,
                        Outcome.of(rival.scored, prices),
                        rival.isUsers ? settings : Map.of()))));
    return List.copyOf(rows);
  }

  List<Trace> traces() {
    return rivals.values().stream().map(rival -> rival.trace).toList();
  }
}
