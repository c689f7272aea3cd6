package org.safetystock.optimizer;

import com.google.inject.Guice;
import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;
import org.safetystock.optimizer.forecast.Forecaster;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.order.Overruled;
import org.safetystock.optimizer.pipeline.DefaultsCheck;
import org.safetystock.optimizer.pipeline.InstalledModels;
import org.safetystock.optimizer.pipeline.Pipeline;
import org.safetystock.optimizer.solver.GuardedSolver;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Plans one item at a time, with whichever model the item names. Safe to share among threads. */
public final class Planner {
  private static final Logger LOG = LoggerFactory.getLogger(Planner.class);

  private final Pipeline pipeline;

  @Inject
  Planner(InstalledModels models, Forecaster forecaster, Solver solver) {
    this(new Pipeline(models, forecaster, new GuardedSolver(solver::minimise)));
  }

  private Planner(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** Returns the facade of other stages, such as those that have learned from a catalogue. */
  @Internal
  public Planner with(Pipeline other) {
    return new Planner(other);
  }

  /** Returns the stages that this planner is the facade of. */
  @Internal
  public Pipeline pipeline() {
    return pipeline;
  }

  /**
   * Returns a planner with the models and demand methods that {@link java.util.ServiceLoader}
   * finds.
   */
  public static Planner create() {
    return create(new OptimizerModule());
  }

  /** Returns a planner with the given models and no others, and the built-in demand methods. */
  public static Planner create(Iterable<? extends InventoryModel> models) {
    return create(new OptimizerModule(models));
  }

  /** Returns a planner with the given models, and these demand methods beside the built-in ones. */
  public static Planner create(
      Iterable<? extends InventoryModel> models, Iterable<? extends DemandMethod> methods) {
    return create(new OptimizerModule(models, methods));
  }

  private static Planner create(OptimizerModule module) {
    return Guice.createInjector(module, binder -> binder.requireExplicitBindings())
        .getInstance(Planner.class);
  }

  /** Returns the installed models, in the order of their ids. */
  public List<InventoryModel> models() {
    return pipeline.models().all();
  }

  /** Returns the demand methods, built-in ones included, in the order of their ids. */
  public List<DemandMethod> methods() {
    return pipeline.forecaster().installed();
  }

  /** Returns the model of items that name none, if there is one. */
  public Optional<InventoryModel> defaultModel() {
    return pipeline.models().fallback();
  }

  /**
   * Returns the item's plan: the level that meets its target, or else the one with the least cost.
   *
   * @throws InputException if a term is missing, out of range, or in conflict with another
   * @throws ModelException if the model fails, or the search does not converge
   */
  public Plan plan(Item item) {
    if (item.error().isPresent()) {
      throw item.mistake().orElseThrow();
    }
    pipeline.models().requireKnownNames(item);
    InventoryModel model = pipeline.models().of(item);
    return ModelException.guard(
        model, () -> Plan.of(this, pipeline.pose(item, model), Overruled.AS_ASKED));
  }

  /** Like {@link #plan}, but returns a failure as a plan with an {@link Plan#error() error}. */
  public Plan tryPlan(Item item) {
    try {
      return plan(item);
    } catch (InputException mistake) {
      return Plan.failed(item, mistake);
    } catch (ModelException failure) {
      LOG.debug("Item {} failed", item, failure);
      return Plan.failed(item, failure);
    }
  }

  /**
   * Checks terms that are meant as defaults for many items, so that a mistake in them is reported
   * once. Missing terms are no mistake here.
   *
   * @throws InputException that lists every value that no item could use, one to a line
   */
  public void checkDefaults(Item defaults) {
    DefaultsCheck.run(defaults, pipeline);
  }
}
