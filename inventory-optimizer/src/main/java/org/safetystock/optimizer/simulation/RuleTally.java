package org.safetystock.optimizer.simulation;

import static org.safetystock.optimizer.solver.Tolerance.ROUNDING;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.safetystock.optimizer.item.ItemKey;

/**
 * One method against every setting of one rule, summed over the items that both ran on. The items
 * fall into groups by their sku, and intervals come from leaving out one group at a time.
 */
final class RuleTally implements Serializable {
  private static final long serialVersionUID = 1;

  /** Enough for a t of about 2, and a bound on the memory however many items there are. */
  private static final int GROUPS = 24;

  /** With fewer groups, their spread says too little. */
  private static final int FEWEST_GROUPS = 5;

  private final SimpleRule rule;

  /** In each group the settings come first, and the method last. */
  private final TreeMap<Integer, Outcome.Sums> groups = new TreeMap<>();

  private long items;

  RuleTally(SimpleRule rule) {
    this.rule = rule;
  }

  /** The locations of one sku tend to err together, so they share a group. */
  void add(ItemKey key, Outcome method, List<Outcome> settings) {
    int hash = Hashing.murmur3_32_fixed().hashUnencodedChars(key.sku()).asInt();
    Outcome.Sums group = groups.computeIfAbsent(Math.floorMod(hash, GROUPS), first -> empty());
    for (int setting = 0; setting < settings.size(); setting++) {
      group.add(setting, settings.get(setting));
    }
    group.add(rule.settings(), method);
    items++;
  }

  void add(RuleTally other) {
    other.groups.forEach((key, sums) -> groups.computeIfAbsent(key, first -> empty()).add(sums));
    items += other.items;
  }

  private Outcome.Sums empty() {
    return new Outcome.Sums(rule.settings() + 1);
  }

  RuleComparison conclude(String method) {
    Outcome.Sums total = empty();
    groups.values().forEach(total::add);
    Outcome[] all = total.without(empty());
    List<Outcome[]> partial = groups.values().stream().map(total::without).toList();
    return new RuleComparison(
        method,
        rule,
        items,
        estimate(this::stockRatio, all, partial),
        estimate(this::costRatio, all, partial));
  }

  /** The jackknife of the ratio's logarithm; the rule's setting is chosen anew each time. */
  private static RuleComparison.Ratio estimate(
      ToDoubleFunction<Outcome[]> ratio, Outcome[] all, List<Outcome[]> partial) {
    double value = ratio.applyAsDouble(all);
    if (!Double.isFinite(value)) {
      return new RuleComparison.Ratio(Double.NaN, Double.NaN, Double.NaN);
    }
    double[] logs = partial.stream().mapToDouble(ratio).map(Math::log).toArray();
    int count = logs.length;
    double mean = Arrays.stream(logs).sum() / count;
    double squares = Arrays.stream(logs).map(log -> (log - mean) * (log - mean)).sum();
    double margin =
        count < FEWEST_GROUPS
            ? Double.NaN
            : TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(squares * (count - 1) / count);
    return new RuleComparison.Ratio(value, value * Math.exp(-margin), value * Math.exp(margin));
  }

  private double costRatio(Outcome[] outcomes) {
    double other =
        rule.asGiven() >= 0
            ? outcomes[rule.asGiven()].cost()
            : Arrays.stream(outcomes, 0, rule.settings())
                .mapToDouble(Outcome::cost)
                .min()
                .orElse(0);
    return outcomes[rule.settings()].cost() / other;
  }

  /** Returns the method's stock over the least with which the rule falls no more short. */
  private double stockRatio(Outcome[] outcomes) {
    Outcome method = outcomes[rule.settings()];
    double allowed = method.shortage() * (1 + ROUNDING);
    double least = Double.POSITIVE_INFINITY;
    for (int setting = 0; setting < rule.settings(); setting++) {
      Outcome at = outcomes[setting];
      if (at.shortage() <= allowed) {
        least = Math.min(least, at.stock());
        Outcome before = setting % rule.steps == 0 ? at : outcomes[setting - 1];
        if (before.shortage() > allowed) {
          // Between two settings, stock is taken to move in proportion.
          double share = (before.shortage() - allowed) / (before.shortage() - at.shortage());
          least = Math.min(least, before.stock() + share * (at.stock() - before.stock()));
        }
      }
    }
    if (least == method.stock()) {
      return 1;
    }
    return Double.isFinite(least) ? method.stock() / least : Double.NaN;
  }
}
