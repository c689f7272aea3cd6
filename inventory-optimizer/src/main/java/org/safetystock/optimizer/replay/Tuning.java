package org.safetystock.optimizer.replay;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.assemble.CheckedTerms;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.decide.Correction;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;
import org.safetystock.optimizer.pipeline.Pipeline;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Corrects the plans of the pooled method by a replay of the catalogue's last year. Items that are
 * run alike share a correction, which is found when the first of them asks for it.
 */
public final class Tuning implements Function<Problem, Correction> {
  private static final Logger LOG = LoggerFactory.getLogger(Tuning.class);

  /** The plans that one correction may cost: about a second. */
  private static final int MOST_PLANS = 8000;

  /** About how many plans it takes to choose the best lot or review period. */
  private static final int PLANS_IN_A_CHOICE = 10;

  /** A way to run an item; {@code target} is null if costs decide. */
  private record Kind(String model, @Nullable Term target, boolean losesSales) {
    static Kind of(Problem problem) {
      DatedItem item = problem.item();
      return new Kind(item.model().id(), problem.target(), item.stock().losesSales());
    }
  }

  private final Pipeline untuned;
  private final List<Item> sample;
  private final Map<Kind, Correction> found = new ConcurrentHashMap<>();

  /** Takes stages that have learned from a sample of the catalogue, and that sample. */
  public Tuning(Pipeline untuned, List<Item> sample) {
    this.untuned = untuned;
    this.sample = sample;
  }

  @Override
  public Correction apply(Problem problem) {
    return isTuned(problem) ? found.computeIfAbsent(Kind.of(problem), this::find) : Correction.NONE;
  }

  /** Certain demand leaves nothing to correct, and a model's own costs cannot be replayed. */
  private static boolean isTuned(Problem problem) {
    DatedItem item = problem.item();
    return problem.forecast().methodId().equals(Method.POOLED.toString())
        && !problem.forecast().demand().isIndependent()
        && problem.tradeOff().costs().isEmpty()
        && !problem.chargesTime()
        && !problem.lacksLot()
        && !(CheckedTerms.isOurs(Term.NO_TUNING, item.item(), item.model())
            && item.item().yesOrNo(Term.NO_TUNING).orElseThrow())
        && new ItemReplay(problem).isPossible();
  }

  private Correction find(Kind kind) {
    Trials trials = new Trials(kind.target());
    int plans = 0;
    for (int i = 0; i < sample.size() && plans < MOST_PLANS; i++) {
      try {
        plans += replay(sample.get(i), kind, trials);
      } catch (RuntimeException | LinkageError failure) {
        // Its own plan tells of a mistake in its terms or of a fault in its model.
        LOG.debug("Item {} is not replayed", sample.get(i), failure);
      }
    }
    Correction correction = trials.conclude();
    LOG.debug("{}: {} from {} items", kind, correction, trials.items());
    return correction;
  }

  /** Adds the item to the trials if it is of this kind, and returns the plans that this took. */
  private int replay(Item item, Kind kind, Trials trials) {
    if (item.has(Term.MEAN)
        || item.has(Term.SD)
        || !untuned.models().of(item).id().equals(kind.model())) {
      return 0;
    }
    Problem today = untuned.pose(item, untuned.models().of(item));
    ItemReplay replay = new ItemReplay(today);
    if (!Kind.of(today).equals(kind) || !isTuned(today)) {
      return 0;
    }
    List<ReplayScore> scores = replay.run(untuned, trials.corrections());
    if (!scores.isEmpty()) {
      trials.add(
          scores,
          replay.years(),
          kind.target() == null ? 0 : today.item().terms().get(kind.target()));
    }
    return replay.plans() * (today.choice() == null ? 1 : PLANS_IN_A_CHOICE);
  }
}
