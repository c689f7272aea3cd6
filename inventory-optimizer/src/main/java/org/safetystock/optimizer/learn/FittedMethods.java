package org.safetystock.optimizer.learn;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.safetystock.api.DemandMethod;
import org.safetystock.api.ItemDemand;

/** The demand methods as a catalogue has taught them. Each learns when it is first asked for. */
public final class FittedMethods {
  private final Map<String, DemandMethod> methods;
  private final Map<String, Supplier<DemandMethod>> taught = new HashMap<>();

  /** Returns the methods, by id, before they have learned anything. */
  public FittedMethods(Map<String, DemandMethod> methods) {
    this.methods = Map.copyOf(methods);
  }

  /** Returns the same methods as this sample teaches them. */
  public FittedMethods from(List<ItemDemand> sample) {
    FittedMethods fitted = new FittedMethods(methods);
    methods.forEach(
        (id, method) -> {
          if (method.learns()) {
            fitted.taught.put(id, once(() -> method.learn(sample)));
          }
        });
    return fitted;
  }

  /** A failure is kept too, or every item would wait for it again. */
  private static Supplier<DemandMethod> once(Supplier<DemandMethod> learning) {
    Supplier<Supplier<DemandMethod>> outcome =
        Suppliers.memoize(
            () -> {
              try {
                return Suppliers.ofInstance(learning.get());
              } catch (RuntimeException failure) {
                return () -> {
                  throw failure;
                };
              }
            });
    return () -> outcome.get().get();
  }

  /** Returns the ids of all methods. */
  public Set<String> ids() {
    return methods.keySet();
  }

  /** Returns the method with one of the {@link #ids()}, as it was installed. */
  public DemandMethod untaught(String id) {
    return Objects.requireNonNull(methods.get(id));
  }

  /** Returns that method with what it has learned. */
  public DemandMethod taught(String id) {
    Supplier<DemandMethod> fit = taught.get(id);
    return fit == null ? untaught(id) : fit.get();
  }

  /** Returns whether the method would learn from a catalogue, and has been shown none. */
  public boolean awaitsCatalogue(String id) {
    return untaught(id).learns() && !taught.containsKey(id);
  }
}
