package org.safetystock.optimizer.item;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.api.Parameter;

/**
 * One item to plan: its key, its terms and perhaps its history. Immutable.
 *
 * <p>Terms are kept as given and checked when they are read, so a bad value fails only its own
 * item. Each reading method throws an {@link InputException} that names the place and the cure.
 */
public final class Item {
  private final ItemKey key;
  private final Settings settings;
  private final @Nullable History history;
  private final List<String> notes;
  private final @Nullable String error;

  private Item(
      ItemKey key,
      Settings settings,
      @Nullable History history,
      List<String> notes,
      @Nullable String error) {
    this.key = key;
    this.settings = settings;
    this.history = history;
    this.notes = notes;
    this.error = error;
  }

  /** Starts an item with this code and no location. */
  public static Builder builder(String sku) {
    return builder(ItemKey.of(sku));
  }

  /** Starts an item with this key. */
  public static Builder builder(ItemKey key) {
    return new Builder(key, new Object[Settings.TERMS]);
  }

  /** Starts a copy of this item, in which terms can be replaced. */
  public Builder toBuilder() {
    Builder copy = new Builder(key, settings.terms.clone());
    copy.origin = settings.origin;
    copy.parameters = settings.parameters;
    copy.defaults = settings.defaults;
    copy.history = history;
    copy.notes = notes;
    copy.error = error;
    return copy;
  }

  /**
   * Returns this item with {@code fallback}'s terms for those that it leaves out. Alternatives go
   * together: an item with its own target, or its own holding cost in any form, takes no other.
   */
  public Item withDefaults(Item fallback) {
    return new Item(key, settings.over(fallback.settings), history, notes, error);
  }

  /** Returns the key. */
  public ItemKey key() {
    return key;
  }

  /** Returns where the item's own terms were written. */
  public Origin origin() {
    return settings.origin;
  }

  /** Returns the past demand, if there is any. */
  public Optional<History> history() {
    return Optional.ofNullable(history);
  }

  /** Returns what was noticed while the item was read. */
  public List<String> notes() {
    return notes;
  }

  /** Returns why the item cannot be planned, if that was found while it was read. */
  public Optional<String> error() {
    return Optional.ofNullable(error);
  }

  /** Returns whether the term is given, by the item or by its defaults. */
  public boolean has(Term term) {
    return settings.has(term);
  }

  /** Returns whether the item itself gives the term, rather than its defaults. */
  public boolean hasOwn(Term term) {
    return settings.hasOwn(term);
  }

  /** Returns the names of the models' parameters that the item itself gives. */
  public Set<String> ownParameters() {
    return settings.parameters.keySet();
  }

  /**
   * Returns the names of the models' parameters that the item or its defaults give, each with where
   * it was written.
   */
  public Map<String, Origin> parameterOrigins() {
    return settings.parameterOrigins();
  }

  /** Returns the term as it was given. */
  public Optional<String> text(Term term) {
    Setting setting = settings.find(term);
    return setting == null ? Optional.empty() : Optional.of(setting.text());
  }

  /** Returns a numeric term, checked against its range. A duration is in {@link #period()}s. */
  public OptionalDouble number(Term term) {
    Setting setting = settings.find(term);
    return setting == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(read(setting, term.parameter().orElseThrow()));
  }

  /** Returns a model's parameter or its default, checked. A duration is in {@link #period()}s. */
  public OptionalDouble number(Parameter parameter) {
    Setting setting = settings.find(parameter.name());
    if (setting == null && parameter.defaultValue().isPresent()) {
      setting = new Setting(parameter.name(), parameter.defaultValue().getAsDouble(), Origin.CODE);
    }
    return setting == null ? OptionalDouble.empty() : OptionalDouble.of(read(setting, parameter));
  }

  private double read(Setting setting, Parameter parameter) {
    boolean duration = parameter.kind() == Parameter.Kind.DURATION;
    return setting.number(parameter, duration ? period() : Period.DAY);
  }

  /** Returns the one of {@code choices} whose {@code toString} the term gives, in any case. */
  public <T> Optional<T> choice(Term term, Collection<T> choices) {
    Setting setting = settings.find(term);
    return setting == null ? Optional.empty() : Optional.of(setting.oneOf(choices));
  }

  /** Returns the method asked for; {@link Method#AUTO} unless one is given. */
  public Method method() {
    return has(Term.METHOD) ? choice(Term.METHOD, List.of(Method.values())).get() : Method.AUTO;
  }

  /** Returns the unit of time: the history's, else the one given, else a day. */
  public Period period() {
    Setting setting = settings.find(Term.PERIOD);
    if (setting == null) {
      return history == null ? Period.DAY : history.period();
    }
    Period given = setting.oneOf(List.of(Period.values()));
    if (history != null && history.period() != given) {
      throw setting.refusal(
          "differs from the history, which is by " + history.period() + ": make them the same");
    }
    return given;
  }

  /** Returns whether levels are to be rounded, if that is given. */
  public Optional<Boolean> wholeUnits() {
    Setting setting = settings.find(Term.WHOLE_UNITS);
    return setting == null ? Optional.empty() : Optional.of(setting.yesOrNo());
  }

  /** Returns an exception that names the place and value of a given term, then {@code problem}. */
  public InputException refusal(Term term, String problem) {
    Setting setting = settings.find(term);
    return setting == null ? new InputException(term + " " + problem) : setting.refusal(problem);
  }

  @Override
  public String toString() {
    return key.toString();
  }

  /** Collects an item's parts. A later value for a term replaces an earlier one. */
  public static final class Builder {
    private ItemKey key;
    private final @Nullable Object[] terms;
    private Origin origin = Origin.CODE;
    private Map<String, Object> parameters = Map.of();
    private @Nullable History history;
    private List<String> notes = List.of();
    private @Nullable String error;
    private @Nullable Settings defaults;

    private Builder(ItemKey key, @Nullable Object[] terms) {
      this.key = key;
      this.terms = terms;
    }

    /** Sets a numeric term. A duration is in days. */
    public Builder set(Term term, double value) {
      terms[term.ordinal()] = value;
      return this;
    }

    /** Sets a term from text such as {@code 95%} or {@code 2w}; blank text leaves it out. */
    public Builder set(Term term, String text) {
      terms[term.ordinal()] = text.isBlank() ? null : text.strip();
      return this;
    }

    /** Sets a term or a model's parameter by its column name. A duration is in days. */
    public Builder set(String name, double value) {
      Optional<Term> term = Term.named(name);
      return term.isPresent() ? set(term.get(), value) : setParameter(name, value);
    }

    /** Sets a term or a model's parameter by its column name; blank text leaves it out. */
    public Builder set(String name, String text) {
      Optional<Term> term = Term.named(name);
      return term.isPresent()
          ? set(term.get(), text)
          : setParameter(name, text.isBlank() ? null : text.strip());
    }

    private Builder setParameter(String name, @Nullable Object value) {
      Map<String, Object> changed = new TreeMap<>(parameters);
      changed.compute(name, (same, old) -> value);
      parameters = Collections.unmodifiableMap(changed);
      return this;
    }

    /** Replaces the key. */
    public Builder key(ItemKey key) {
      this.key = key;
      return this;
    }

    /** Sets the demand method. */
    public Builder method(Method method) {
      return set(Term.METHOD, method.toString());
    }

    /** Sets the past demand. */
    public Builder history(History history) {
      this.history = history;
      return this;
    }

    /** Sets where the terms were written, for messages. */
    public Builder origin(Origin origin) {
      this.origin = origin;
      return this;
    }

    /** Adds a few words to the plan's notes. */
    public Builder note(String text) {
      notes = Stream.concat(notes.stream(), Stream.of(text)).toList();
      return this;
    }

    /** Marks the item as one that cannot be planned; {@code reason} names place and cure. */
    public Builder fail(String reason) {
      error = reason;
      return this;
    }

    /** Returns the item. */
    public Item build() {
      return new Item(
          key, new Settings(terms.clone(), parameters, origin, defaults), history, notes, error);
    }
  }
}
