package org.safetystock.optimizer.pipeline;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.forecast.SteadyMethod;
import org.safetystock.optimizer.forecast.pooled.PooledMethod;
import org.safetystock.optimizer.forecast.sampled.MonteCarloMethod;
import org.safetystock.optimizer.item.Method;

/** Puts the plugins' demand methods beside the built-in ones. */
public final class InstalledMethods {
  private static final List<DemandMethod> OF_HISTORIES =
      List.of(new MonteCarloMethod(), PooledMethod.POOLED, PooledMethod.ADAPTIVE);

  private InstalledMethods() {}

  /**
   * Returns all methods by id.
   *
   * @throws InputException if a plugin takes an id that is in use
   */
  public static Map<String, DemandMethod> with(Iterable<? extends DemandMethod> plugins) {
    Map<String, DemandMethod> methods = new TreeMap<>();
    Stream.concat(Stream.of(SteadyMethod.values()), OF_HISTORIES.stream())
        .forEach(method -> methods.put(method.id(), method));
    for (DemandMethod plugin : plugins) {
      String id = plugin.id();
      DemandMethod earlier = methods.put(id, plugin);
      if (Method.named(id).isPresent()) {
        throw new InputException(
            "%s is called \"%s\", as a built-in method is: remove it, or change its id"
                .formatted(plugin.getClass().getName(), id));
      }
      if (earlier != null) {
        throw new InputException(
            "%s and %s are both called \"%s\": remove one, or change its id"
                .formatted(earlier.getClass().getName(), plugin.getClass().getName(), id));
      }
    }
    return methods;
  }
}
