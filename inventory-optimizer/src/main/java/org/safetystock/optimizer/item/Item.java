package org.safetystock.optimizer.item;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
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
import org.safetystock.optimizer.note.Internal;
import org.safetystock.optimizer.note.Note;
import org.safetystock.optimizer.note.NoteCode;
import org.safetystock.optimizer.time.TimeSpan;
import org.safetystock.optimizer.time.WorkCalendar;

/**
 * One item to plan: its key, its terms and perhaps its history. Immutable.
 *
 * <p>Terms are kept as given and checked when they are read, so a bad value fails only its own
 * item. Each reading method throws an {@link InputException} that names the place and the cure.
 */
public final class Item {
  private final ItemKey key;
  private final GivenTerms given;
  private final @Nullable History history;
  private final List<Note> notes;
  private final @Nullable InputException error;

  private Item(
      ItemKey key,
      GivenTerms given,
      @Nullable History history,
      List<Note> notes,
      @Nullable InputException error) {
    this.key = key;
    this.given = given;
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
    return new Builder(key, new Object[GivenTerms.TERMS]);
  }

  /** Starts a copy of this item, in which terms can be replaced. */
  public Builder toBuilder() {
    Builder copy = new Builder(key, given.terms().clone());
    copy.origin = given.origin();
    copy.parameters = given.parameters();
    copy.defaults = given.defaults();
    copy.asOf = given.asOf();
    copy.timetables = given.timetables();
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
    return new Item(key, given.over(fallback.given), history, notes, error);
  }

  /**
   * Returns this item with the terms of {@code rows} in place of its own; a later row wins. The
   * overrides that it had before are taken back.
   */
  @Internal
  public Item withOverrides(List<Item> rows) {
    return new Item(
        key, given.under(rows.stream().map(row -> row.given).toList()), history, notes, error);
  }

  /** Returns this item without some terms, whether it or its defaults give them. */
  @Internal
  public Item without(List<Term> terms) {
    return new Item(key, given.without(terms), history, notes, error);
  }

  /** Returns this item without its notes of one kind. */
  @Internal
  public Item without(NoteCode code) {
    return new Item(
        key, given, history, notes.stream().filter(n -> n.code() != code).toList(), error);
  }

  GivenTerms given() {
    return given;
  }

  /** Returns the key. */
  public ItemKey key() {
    return key;
  }

  /** Returns where the item's own terms were written. */
  public Origin origin() {
    return given.origin();
  }

  /** Returns the past demand, if there is any. */
  public Optional<History> history() {
    return Optional.ofNullable(history);
  }

  /** Returns what was noticed while the item was read. */
  public List<String> notes() {
    return notes.stream().map(Note::text).toList();
  }

  /** Returns the same as values. */
  @Internal
  public List<Note> typedNotes() {
    return notes;
  }

  /** Returns why the item cannot be planned, if that was found while it was read. */
  public Optional<String> error() {
    return mistake().map(InputException::getMessage);
  }

  /** Returns the same with its place apart. */
  @Internal
  public Optional<InputException> mistake() {
    return Optional.ofNullable(error);
  }

  /** Returns the day of the plan: the one given, else the day after a dated history. */
  public Optional<LocalDate> asOf() {
    LocalDate day = given.findAsOf();
    return day != null || history == null ? Optional.ofNullable(day) : history.end();
  }

  /** Returns a timetable, if the item or its defaults give it; it may have no entries. */
  public Optional<List<DatedValue>> timetable(Timetable timetable) {
    return Optional.ofNullable(given.find(timetable));
  }

  /** Returns the days that the duration unit {@code wd} counts. */
  @Internal
  public WorkCalendar workCalendar() {
    return given.workCalendar();
  }

  /** Returns whether the term is given, by the item or by its defaults. */
  public boolean has(Term term) {
    return given.has(term);
  }

  /** Returns whether the item itself gives the term, rather than its defaults. */
  public boolean hasOwn(Term term) {
    return given.hasOwn(term);
  }

  /** Returns the names of the models' parameters that the item itself gives. */
  public Set<String> ownParameters() {
    return given.parameters().keySet();
  }

  /**
   * Returns the names of the models' parameters that the item or its defaults give, each with where
   * it was written.
   */
  public Map<String, Origin> parameterOrigins() {
    return given.parameterOrigins();
  }

  /** Returns the term as it was given. */
  public Optional<String> text(Term term) {
    GivenTerm setting = given.find(term);
    return setting == null ? Optional.empty() : Optional.of(setting.text());
  }

  /** Returns a numeric term, checked against its range. A duration is in {@link #period()}s. */
  public OptionalDouble number(Term term) {
    GivenTerm setting = given.find(term);
    return setting == null ? OptionalDouble.empty() : read(setting, term.parameter().orElseThrow());
  }

  /** Returns a model's parameter or its default, checked. A duration is in {@link #period()}s. */
  public OptionalDouble number(Parameter parameter) {
    GivenTerm setting = given.find(parameter.name());
    if (setting == null && parameter.defaultValue().isPresent()) {
      setting =
          new GivenTerm(parameter.name(), parameter.defaultValue().getAsDouble(), Origin.CODE);
    }
    return setting == null ? OptionalDouble.empty() : read(setting, parameter);
  }

  /** The word {@code best}, where it is allowed, is no number. */
  private OptionalDouble read(GivenTerm setting, Parameter parameter) {
    if (parameter.allowsBest() && setting.isBest()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        parameter.kind() == Parameter.Kind.DURATION
            ? setting.duration(parameter, this).in(period().unit())
            : setting.number(parameter));
  }

  /** Returns whether the parameter allows {@code best}, and is given as that. */
  @Internal
  public boolean wantsBest(Parameter parameter) {
    GivenTerm setting = parameter.allowsBest() ? given.find(parameter.name()) : null;
    return setting != null && setting.isBest();
  }

  /** Returns a term that is a duration, checked, in the unit that it was given in. */
  @Internal
  public Optional<TimeSpan> duration(Term term) {
    return Optional.ofNullable(given.find(term))
        .map(setting -> setting.duration(term.parameter().orElseThrow(), this));
  }

  /** Returns the one of {@code choices} whose {@code toString} the term gives, in any case. */
  public <T> Optional<T> choice(Term term, Collection<T> choices) {
    GivenTerm setting = given.find(term);
    return setting == null ? Optional.empty() : Optional.of(setting.oneOf(choices));
  }

  /** Returns the method asked for; {@link Method#AUTO} unless one is given. */
  public Method method() {
    return has(Term.METHOD) ? choice(Term.METHOD, List.of(Method.values())).get() : Method.AUTO;
  }

  /** Returns the unit of time: the history's, else the one given, else a day. */
  public Period period() {
    return given.period(history);
  }

  /** Returns whether levels are to be rounded, if that is given. */
  public Optional<Boolean> wholeUnits() {
    return yesOrNo(Term.WHOLE_UNITS);
  }

  /** Returns a term that is written as yes or no, if it is given. */
  @Internal
  public Optional<Boolean> yesOrNo(Term term) {
    return Optional.ofNullable(given.find(term)).map(GivenTerm::yesOrNo);
  }

  /** Returns a term that is written as a list of weekdays, if it is given. */
  @Internal
  public Optional<Set<DayOfWeek>> weekdays(Term term) {
    return Optional.ofNullable(given.find(term)).map(GivenTerm::weekdays);
  }

  /** Returns an exception that names the place and value of a given term, then {@code problem}. */
  public InputException refusal(Term term, String problem) {
    GivenTerm setting = given.find(term);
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
    private List<Note> notes = List.of();
    private @Nullable InputException error;
    private @Nullable GivenTerms defaults;
    private @Nullable LocalDate asOf;
    private Map<Timetable, List<DatedValue>> timetables = Map.of();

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

    /** Sets the day of the plan. Demand on or after it, and a period that it cuts, are left out. */
    public Builder asOf(LocalDate day) {
      asOf = day;
      return this;
    }

    /** Sets a timetable, whose entries may be in any order. */
    public Builder timetable(Timetable timetable, List<DatedValue> entries) {
      timetables = new HashMap<>(timetables);
      timetables.put(timetable, List.copyOf(entries));
      return this;
    }

    /** Sets where the terms were written, for messages. */
    public Builder origin(Origin origin) {
      this.origin = origin;
      return this;
    }

    /** Adds a few words to the plan's notes. */
    public Builder note(String text) {
      return note(NoteCode.GIVEN_TEXT.with(text));
    }

    /** Adds a note as a value. */
    @Internal
    public Builder note(Note note) {
      notes = Stream.concat(notes.stream(), Stream.of(note)).toList();
      return this;
    }

    /** Marks the item as one that cannot be planned; {@code reason} names place and cure. */
    public Builder fail(String reason) {
      return fail(new InputException(reason));
    }

    /** Marks the item as one that cannot be planned because of this mistake. */
    @Internal
    public Builder fail(InputException mistake) {
      error = mistake;
      return this;
    }

    /** Returns the item. */
    public Item build() {
      GivenTerms own =
          new GivenTerms(terms.clone(), parameters, origin, asOf, timetables, defaults);
      return new Item(key, own, history, notes, error);
    }
  }
}
