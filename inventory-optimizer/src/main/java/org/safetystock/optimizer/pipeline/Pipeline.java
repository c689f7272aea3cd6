package org.safetystock.optimizer.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.assemble.DatedItem;
import org.safetystock.optimizer.decide.Correction;
import org.safetystock.optimizer.decide.Criterion;
import org.safetystock.optimizer.decide.Decision;
import org.safetystock.optimizer.decide.Problem;
import org.safetystock.optimizer.forecast.Forecaster;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.measure.ItemPlan;
import org.safetystock.optimizer.note.Notes;
import org.safetystock.optimizer.order.Adjustment;
import org.safetystock.optimizer.order.LotUnderCap;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.order.TodaysOrder;
import org.safetystock.optimizer.project.Projection;
import org.safetystock.optimizer.solver.Minimiser;

/**
 * Takes one item through the stages. Immutable, and safe to share among threads.
 *
 * @param tuning gives each problem its correction
 */
public record Pipeline(
    InstalledModels models,
    Forecaster forecaster,
    Minimiser solver,
    Function<Problem, Correction> tuning) {
  /** Creates a pipeline that corrects nothing. */
  public Pipeline(InstalledModels models, Forecaster forecaster, Minimiser solver) {
    this(models, forecaster, solver, problem -> Correction.NONE);
  }

  /** Runs the stages that see all items: assemble and learn, on a sample of the catalogue. */
  public Pipeline learn(List<Item> sample) {
    List<DatedItem> dated = new ArrayList<>(sample.size());
    for (Item item : sample) {
      try {
        dated.add(DatedItem.of(item, models.of(item), new Notes(List.of())));
      } catch (InputException toldByItsPlan) {
        // An item whose terms are wrong teaches nothing.
      }
    }
    return new Pipeline(models, forecaster.taughtBy(dated), solver);
  }

  /** Returns the same stages, with this source of each problem's correction. */
  public Pipeline tunedBy(Function<Problem, Correction> corrections) {
    return new Pipeline(models, forecaster, solver, corrections);
  }

  /** Runs the stages that do not depend on the level: assemble, forecast, and the model's part. */
  public Problem pose(Item item, InventoryModel model) {
    Notes notes = new Notes(item.typedNotes());
    return pose(DatedItem.of(item, model, notes), notes);
  }

  /** Does the same for an item that is already assembled. */
  public Problem pose(DatedItem item) {
    return pose(item, new Notes(List.of()));
  }

  private Problem pose(DatedItem item, Notes notes) {
    Problem problem =
        LotUnderCap.fit(Problem.of(item, forecaster.forecast(item, notes), solver, notes));
    Correction correction = tuning.apply(problem);
    return correction.isNone() ? problem : problem.corrected(correction, correction.notes());
  }

  /** Runs the rest: decide, project, order, what the catalogue's steps adjust, and measure. */
  public static ItemPlan complete(
      Problem problem, Criterion criterion, List<Adjustment> adjustments) {
    Notes notes = new Notes(problem.notes());
    Decision decision = Overruled.decide(problem, criterion, notes);
    Projection projection = Projection.of(decision);
    TodaysOrder order = TodaysOrder.of(decision, projection, notes);
    for (Adjustment adjustment : adjustments) {
      order = order.to(adjustment.units(), adjustment.reason(), notes);
    }
    return ItemPlan.measure(decision, projection, order, notes);
  }
}
