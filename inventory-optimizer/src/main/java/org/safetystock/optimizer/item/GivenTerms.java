package org.safetystock.optimizer.item;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.safetystock.optimizer.time.WorkCalendar;

/**
 * The terms and dates that were written in one place, over the defaults that fill their gaps.
 *
 * @param terms text, a number or an {@link Overridden} for each term, by ordinal
 */
record GivenTerms(
    @SuppressWarnings("ArrayRecordComponent") @Nullable Object[] terms,
    Map<String, Object> parameters,
    Origin origin,
    @Nullable LocalDate asOf,
    Map<Timetable, List<DatedValue>> timetables,
    @Nullable GivenTerms defaults) {
  static final int TERMS = Term.values().length;

  /**
   * A value from another place, over the one that was written here.
   *
   * @param winner null if it is an alternative term that is overridden
   */
  private record Overridden(@Nullable GivenTerm winner, @Nullable Object beneath) {}

  /** Returns these terms with {@code fallback} as their last resort. */
  GivenTerms over(GivenTerms fallback) {
    return new GivenTerms(
        terms,
        parameters,
        origin,
        asOf,
        timetables,
        defaults == null ? fallback : defaults.over(fallback));
  }

  /** Returns these terms under the own ones of {@code rows}, and no longer under earlier ones. */
  GivenTerms under(List<GivenTerms> rows) {
    @Nullable Object[] merged = new Object[TERMS];
    Arrays.setAll(merged, i -> beneath(terms[i]));
    Map<String, Object> named = new TreeMap<>(parameters);
    parameters.keySet().forEach(name -> named.compute(name, (same, value) -> beneath(value)));
    for (GivenTerms row : rows) {
      for (Term term : Term.values()) {
        if (row.hasOwn(term) || term.alternatives().stream().anyMatch(row::hasOwn)) {
          merged[term.ordinal()] = new Overridden(row.own(term), beneath(terms[term.ordinal()]));
        }
      }
      for (String name : row.parameters.keySet()) {
        named.put(name, new Overridden(row.find(name), beneath(parameters.get(name))));
      }
    }
    return new GivenTerms(
        merged, Collections.unmodifiableMap(named), origin, asOf, timetables, defaults);
  }

  private static @Nullable Object beneath(@Nullable Object value) {
    return value instanceof Overridden overridden ? overridden.beneath : value;
  }

  private @Nullable GivenTerm given(String name, @Nullable Object value) {
    return value instanceof Overridden overridden
        ? overridden.winner
        : value == null ? null : new GivenTerm(name, value, origin);
  }

  private @Nullable GivenTerm own(Term term) {
    return given(term.toString(), terms[term.ordinal()]);
  }

  GivenTerms without(List<Term> dropped) {
    @Nullable Object[] rest = terms.clone();
    dropped.forEach(term -> rest[term.ordinal()] = null);
    GivenTerms others = defaults == null ? null : defaults.without(dropped);
    return new GivenTerms(rest, parameters, origin, asOf, timetables, others);
  }

  Period period(@Nullable History history) {
    GivenTerm setting = find(Term.PERIOD);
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

  WorkCalendar workCalendar() {
    GivenTerm week = find(Term.WORKING_DAYS);
    List<DatedValue> holidays = Objects.requireNonNullElse(find(Timetable.HOLIDAYS), List.of());
    return new WorkCalendar(
        week == null ? WorkCalendar.MONDAY_TO_FRIDAY : week.weekdays(),
        day -> holidays.stream().anyMatch(holiday -> holiday.holds(day)));
  }

  @Nullable LocalDate findAsOf() {
    return asOf != null || defaults == null ? asOf : defaults.findAsOf();
  }

  @Nullable List<DatedValue> find(Timetable timetable) {
    List<DatedValue> own = timetables.get(timetable);
    return own != null || defaults == null ? own : defaults.find(timetable);
  }

  boolean hasOwn(Term term) {
    Object value = terms[term.ordinal()];
    return value instanceof Overridden overridden ? overridden.winner != null : value != null;
  }

  boolean has(Term term) {
    return owner(term) != null;
  }

  private @Nullable GivenTerms owner(Term term) {
    if (hasOwn(term)) {
      return this;
    }
    GivenTerms owner = defaults == null ? null : defaults.owner(term);
    return owner != null && term.alternatives().stream().anyMatch(this::hasOwn) ? null : owner;
  }

  @Nullable GivenTerm find(Term term) {
    GivenTerms owner = owner(term);
    return owner == null ? null : owner.own(term);
  }

  @Nullable GivenTerm find(String name) {
    Optional<Term> term = Term.named(name);
    if (term.isPresent()) {
      return find(term.get());
    }
    Object value = parameters.get(name);
    if (value != null) {
      return given(name, value);
    }
    return defaults == null ? null : defaults.find(name);
  }

  Map<String, Origin> parameterOrigins() {
    Map<String, Origin> inherited = defaults == null ? Map.of() : defaults.parameterOrigins();
    if (parameters.isEmpty()) {
      return inherited;
    }
    Map<String, Origin> origins = new TreeMap<>(inherited);
    parameters
        .keySet()
        .forEach(name -> origins.put(name, Objects.requireNonNull(find(name)).origin()));
    return Collections.unmodifiableMap(origins);
  }
}
