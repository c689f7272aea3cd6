package org.safetystock.optimizer.item;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The terms that were written in one place, over the defaults that fill their gaps. */
final class Settings {
  static final int TERMS = Term.values().length;

  /** Text or a number for each term, by ordinal. */
  final @Nullable Object[] terms;

  final Map<String, Object> parameters;
  final Origin origin;
  final @Nullable Settings defaults;

  Settings(
      @Nullable Object[] terms,
      Map<String, Object> parameters,
      Origin origin,
      @Nullable Settings defaults) {
    this.terms = terms;
    this.parameters = parameters;
    this.origin = origin;
    this.defaults = defaults;
  }

  /** Returns these settings with {@code fallback} as their last resort. */
  Settings over(Settings fallback) {
    return new Settings(
        terms, parameters, origin, defaults == null ? fallback : defaults.over(fallback));
  }

  boolean hasOwn(Term term) {
    return terms[term.ordinal()] != null;
  }

  boolean has(Term term) {
    return owner(term) != null;
  }

  private @Nullable Settings owner(Term term) {
    if (hasOwn(term)) {
      return this;
    }
    Settings owner = defaults == null ? null : defaults.owner(term);
    return owner != null && term.alternatives().stream().anyMatch(this::hasOwn) ? null : owner;
  }

  @Nullable Setting find(Term term) {
    Settings owner = owner(term);
    return owner == null
        ? null
        : new Setting(
            term.toString(), Objects.requireNonNull(owner.terms[term.ordinal()]), owner.origin);
  }

  @Nullable Setting find(String name) {
    Optional<Term> term = Term.named(name);
    if (term.isPresent()) {
      return find(term.get());
    }
    Object value = parameters.get(name);
    if (value != null) {
      return new Setting(name, value, origin);
    }
    return defaults == null ? null : defaults.find(name);
  }

  Map<String, Origin> parameterOrigins() {
    Map<String, Origin> inherited = defaults == null ? Map.of() : defaults.parameterOrigins();
    if (parameters.isEmpty()) {
      return inherited;
    }
    Map<String, Origin> origins = new TreeMap<>(inherited);
    parameters.keySet().forEach(name -> origins.put(name, origin));
    return Collections.unmodifiableMap(origins);
  }
}
