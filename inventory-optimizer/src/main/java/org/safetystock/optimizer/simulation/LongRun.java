package org.safetystock.optimizer.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongToIntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.safetystock.api.Policy;
import org.safetystock.optimizer.Figure;
import org.safetystock.optimizer.Plan;
import org.safetystock.optimizer.forecast.sampled.Outcomes;
import org.safetystock.optimizer.forecast.sampled.RandomStream;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.optimizer.replay.LeadTimes;
import org.safetystock.optimizer.replay.LedgerPrices;
import org.safetystock.optimizer.replay.StockEngine;
import org.safetystock.optimizer.replay.StockLedger;
import org.safetystock.optimizer.replay.StockLedger.Entry;

/** One long run of a policy, period by period, measured in batches. */
final class LongRun {
  private static final int BINS = 8192;

  /** The start is forgotten after this many lead times and cycles. */
  private static final int WARM_UP_CYCLES = 10;

  private final Plan plan;
  private final Policy policy;
  private final DoubleSupplier demand;
  private final LongToIntFunction leadTime;
  private final StockEngine engine;
  private final List<StockLedger> batches = new ArrayList<>();

  LongRun(Plan plan, Policy policy, long periods, long seed, boolean lostSales) {
    ItemKey key = plan.item().key();
    LeadTimes leadTimes = LeadTimes.of(plan);
    IntSupplier sampler = leadTimes.sampler(key, seed);
    this.plan = plan;
    this.policy = policy;
    this.demand =
        Outcomes.of(plan.demand().over(1), BINS).sampler(RandomStream.DEMAND.open(key, seed));
    this.engine = new StockEngine(plan.level(), lostSales);
    this.leadTime = period -> sampler.getAsInt();
    double cycle = Math.min((double) periods, plan.tradeOff().cycleLength().orElse(1));
    run((long) (WARM_UP_CYCLES * (leadTimes.mean() + cycle)));
    for (int batch = 0; batch < Comparison.BATCHES; batch++) {
      batches.add(run((periods + batch) / Comparison.BATCHES));
    }
  }

  private StockLedger run(long periods) {
    StockLedger ledger = new StockLedger();
    for (long period = 0; period < periods; period++) {
      engine.step(demand.getAsDouble(), policy, leadTime, ledger);
    }
    return ledger;
  }

  StockLedger total() {
    StockLedger total = new StockLedger();
    batches.forEach(total::add);
    return total;
  }

  /** Returns each figure that this run could measure. */
  Stream<Comparison> comparisons() {
    LedgerPrices prices = new LedgerPrices(plan);
    return Stream.of(
            perCycle(Figure.EXPECTED_SERVICE_LEVEL, Entry.CYCLES_WITHOUT_SHORTAGE),
            compare(
                Figure.EXPECTED_FILL_RATE,
                ledger -> ledger.get(Entry.DEMAND) - ledger.get(Entry.SHORT),
                Entry.DEMAND),
            perCycle(Figure.EXPECTED_SHORTAGE, Entry.CYCLE_SHORTAGE),
            perCycle(Figure.EXPECTED_RESIDUAL, Entry.RESIDUAL),
            perCycle(Figure.CYCLE_LENGTH, Entry.PERIODS),
            overTime(Figure.AVERAGE_STOCK, prices::averageStock),
            overTime(Figure.ANNUAL_COST, prices::annualCost))
        .flatMap(Optional::stream);
  }

  private Optional<Comparison> perCycle(Figure figure, Entry amount) {
    return compare(figure, ledger -> ledger.get(amount), Entry.CYCLES);
  }

  private Optional<Comparison> overTime(Figure figure, ToDoubleFunction<StockLedger> mean) {
    return compare(
        figure, ledger -> mean.applyAsDouble(ledger) * ledger.get(Entry.PERIODS), Entry.PERIODS);
  }

  private Optional<Comparison> compare(
      Figure figure, ToDoubleFunction<StockLedger> amount, Entry base) {
    double[] amounts = batches.stream().mapToDouble(amount).toArray();
    double[] bases = batches.stream().mapToDouble(ledger -> ledger.get(base)).toArray();
    // The run counts units short, even if the method counts whole periods.
    OptionalDouble computed =
        figure == Figure.EXPECTED_SHORTAGE
            ? OptionalDouble.of(plan.tradeOff().unitsShort(plan.z()))
            : plan.get(figure);
    return Arrays.stream(bases).sum() > 0 && !Double.isNaN(amounts[0])
        ? Optional.of(new Comparison(figure, false, computed, amounts, bases))
        : Optional.empty();
  }
}
