package org.safetystock.optimizer.forecast;

import com.google.common.reflect.Reflection;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.Demand;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.Distribution;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.note.Fault;

/**
 * Stands before a plugin's method, and before every demand and law that comes of it. Models call
 * those long after the forecast, and would otherwise be blamed for what they throw or give.
 */
record PluginGuard(String id, Object target) implements InvocationHandler {

  /** Returns the methods by id, such that a plugin's failure is a {@link Fault} that names it. */
  static Map<String, DemandMethod> around(Map<String, DemandMethod> methods) {
    Map<String, DemandMethod> guarded = new HashMap<>(methods);
    guarded.replaceAll(
        (id, method) ->
            method instanceof BuiltInMethod ? method : guard(id, DemandMethod.class, method));
    return guarded;
  }

  private static <T> T guard(String id, Class<T> type, Object target) {
    return Reflection.newProxy(type, new PluginGuard(id, target));
  }

  @Override
  public Object invoke(Object proxy, Method call, Object @Nullable [] arguments) throws Throwable {
    Object answer;
    try {
      answer = call.invoke(target, arguments);
    } catch (InvocationTargetException thrown) {
      Throwable cause = thrown.getTargetException();
      boolean known = cause instanceof InputException || cause instanceof OutOfMemoryError;
      throw known || hasNaN(arguments) ? cause : new Fault("the method " + id, cause);
    }
    if (answer == null || (!isSound(answer) && !hasNaN(arguments))) {
      throw new Fault(
          "the method " + id,
          new ArithmeticException("it gave " + answer + " for " + call.getName() + "()"));
    }
    Class<?> type = call.getReturnType();
    return type == DemandMethod.class || type == Demand.class || type == Distribution.class
        ? guard(id, type, answer)
        : answer;
  }

  private boolean isSound(Object answer) {
    return !(answer instanceof Double number)
        || (Double.isFinite(number) && (number >= 0 || !(target instanceof Demand)));
  }

  /** What comes of a NaN is the fault of whoever passed it. */
  private static boolean hasNaN(Object @Nullable [] arguments) {
    return arguments != null && Arrays.asList(arguments).contains(Double.NaN);
  }
}
