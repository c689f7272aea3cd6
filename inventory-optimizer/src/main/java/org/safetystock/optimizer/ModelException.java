package org.safetystock.optimizer;

import java.util.function.Supplier;
import org.safetystock.api.InputException;
import org.safetystock.api.InventoryModel;

/** A model threw, gave a value that is not a finite number, or led the search astray. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private ModelException(InventoryModel model, Throwable cause) {
    super(
        "the model "
            + model.id()
            + " failed: "
            + (cause instanceof ArithmeticException ? cause.getMessage() : cause)
            + "; check the item's terms, or tell the model's author",
        cause);
  }

  /**
   * Runs code that calls a model, and reports what it throws as that model's failure, a missing
   * class included. An {@link InputException} passes unchanged.
   */
  public static <T> T guard(InventoryModel model, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | ModelException known) {
      throw known;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
      throw new ModelException(model, failure);
    }
  }
}
