package org.safetystock.optimizer.solver;

import com.google.common.reflect.Reflection;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.api.Slopes;
import org.safetystock.api.TradeOff;
import org.safetystock.optimizer.note.Fault;

/** Tells a solver's own failure from that of the model whose trade-off it was searching. */
public record GuardedSolver(Minimiser solver) implements Minimiser {
  /**
   * {@inheritDoc}
   *
   * @throws Fault if the solver fails although the trade-off gave it only finite numbers
   */
  @Override
  public double minimise(TradeOff tradeOff, double kappa, double tolerance) {
    try {
      return search(tradeOff, kappa, tolerance);
    } catch (InputException | Fault known) {
      throw known;
    } catch (RuntimeException | LinkageError failure) {
      if (isSoundThroughout(tradeOff, kappa, tolerance)) {
        throw new Fault("the solver", failure);
      }
      throw failure;
    }
  }

  private double search(TradeOff tradeOff, double kappa, double tolerance) {
    double z = solver.minimise(tradeOff, kappa, tolerance);
    if (!Double.isFinite(z)) {
      throw new ArithmeticException("the search gave " + z + " for Z");
    }
    return z;
  }

  /** Repeats the search while watching the model, so that a search that succeeds pays nothing. */
  private boolean isSoundThroughout(TradeOff tradeOff, double kappa, double tolerance) {
    boolean[] sound = {true};
    InvocationHandler watch =
        (proxy, method, arguments) -> {
          try {
            Object answer = method.invoke(tradeOff, arguments);
            sound[0] &= isNumber(answer);
            return answer;
          } catch (InvocationTargetException thrown) {
            sound[0] = false;
            throw thrown.getTargetException();
          }
        };
    try {
      search(Reflection.newProxy(TradeOff.class, watch), kappa, tolerance);
    } catch (RuntimeException | LinkageError again) {
      // It was expected to fail again; only who failed matters.
    }
    return sound[0];
  }

  private static boolean isNumber(@Nullable Object answer) {
    if (answer instanceof Optional<?> offered && offered.orElse(null) instanceof Slopes slopes) {
      return Double.isFinite(slopes.residualSlope() + slopes.deficitSlope());
    }
    return answer instanceof Double number ? Double.isFinite(number) : answer != null;
  }
}
