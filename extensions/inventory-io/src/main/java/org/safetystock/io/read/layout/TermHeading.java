package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.safetystock.api.Parameter;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.io.read.values.TimeUnit;
import org.safetystock.optimizer.assemble.LaterTerms;
import org.safetystock.optimizer.item.Term;

/**
 * A heading that names a term or a model's parameter, with the unit that it names too.
 *
 * @param parameter what the cells hold; empty if they are words
 * @param rank how surely: {@link #MAPPED}, 0 for the term's own name, 1 for a synonym, or {@link
 *     #OF_A_LIST}
 */
public record TermHeading(
    Heading heading,
    String term,
    Optional<Parameter> parameter,
    Optional<TimeUnit> unit,
    int rank) {
  /** The rank of a column that the user has named. */
  static final int MAPPED = -1;

  /** The rank of a synonym that means the term only in an item list, as "Outgoing" does. */
  static final int OF_A_LIST = 2;

  private static final List<String> TERMS =
      Arrays.stream(Term.values()).map(Term::toString).toList();
  private static final Set<String> YEARLY = Set.of("holding_rate", "annual_holding_cost");

  /** The terms and the parameters, in a fixed order. */
  static List<String> names(Map<String, Parameter> parameters) {
    List<String> names = new ArrayList<>(TERMS);
    new TreeSet<>(parameters.keySet())
        .stream().filter(name -> !TERMS.contains(name)).forEach(names::add);
    return names;
  }

  /** Whether it is the term's own name rather than a synonym, or was mapped to it. */
  boolean exact() {
    return rank <= 0;
  }

  static Optional<TermHeading> of(Heading heading, Map<String, Parameter> parameters) {
    Optional<TermHeading> named =
        StockHeadings.isClosing(heading)
            ? Optional.of(ofStock(heading))
            : named(heading, parameters)
                .filter(term -> !(term.isStock() && heading.isMoney() && term.rank > 0));
    return heading.mapping().isPresent() ? named.map(TermHeading::mapped) : named;
  }

  private static TermHeading ofStock(Heading heading) {
    Term term = Term.ON_HAND;
    return new TermHeading(heading, term.toString(), term.parameter(), Optional.empty(), OF_A_LIST);
  }

  /** A unit in the column's own header still holds. */
  private TermHeading mapped() {
    Optional<TimeUnit> own = unit.or(() -> TimeUnit.mentionedIn(Phrase.of(heading.text())));
    TermHeading withUnit = new TermHeading(heading, term, parameter, own, MAPPED);
    return withUnit.takesUnit()
        ? withUnit
        : new TermHeading(heading, term, parameter, unit, MAPPED);
  }

  private static Optional<TermHeading> named(Heading heading, Map<String, Parameter> parameters) {
    for (Phrase name : heading.names()) {
      Phrase plain = name.without("filler", "currency");
      for (Phrase form : List.of(name, plain, plain.without("unit.piece"))) {
        Optional<TermHeading> match = match(heading, form, parameters, Optional.empty());
        if (match.isPresent()) {
          return match;
        }
      }
      Optional<TimeUnit> unit = TimeUnit.mentionedIn(name);
      if (unit.isPresent()) {
        Phrase form = unit.get().removeFrom(plain).without("unit.piece");
        Optional<TermHeading> match =
            match(heading, form, parameters, unit).filter(TermHeading::takesUnit);
        if (match.isPresent()) {
          return match;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<TermHeading> match(
      Heading heading, Phrase form, Map<String, Parameter> parameters, Optional<TimeUnit> unit) {
    List<String> names = names(parameters);
    String key = form.key();
    for (String name : names) {
      if (name.replace("_", "").equalsIgnoreCase(key)) {
        return Optional.of(new TermHeading(heading, name, declared(name, parameters), unit, 0));
      }
    }
    return names.stream()
        .filter(name -> form.is("term." + name))
        .findFirst()
        .or(() -> form.is("cost") ? Optional.of("unit_cost") : Optional.empty())
        .map(name -> new TermHeading(heading, name, declared(name, parameters), unit, 1))
        .or(
            () ->
                names.stream()
                    .filter(name -> form.is("listed." + name))
                    .findFirst()
                    .map(
                        name ->
                            new TermHeading(
                                heading, name, declared(name, parameters), unit, OF_A_LIST)));
  }

  private static Optional<Parameter> declared(String name, Map<String, Parameter> parameters) {
    if (LaterTerms.named(name).isPresent() && parameters.containsKey(name)) {
      return Optional.of(parameters.get(name));
    }
    return Term.named(name).map(Term::parameter).orElse(Optional.ofNullable(parameters.get(name)));
  }

  /** Other numbers cannot be converted, so "Capacity (week)" must be declared for a week. */
  private boolean takesUnit() {
    return (isDemand() && !unit.equals(Optional.of(TimeUnit.WORKDAY)))
        || is(Parameter.Kind.DURATION)
        || (YEARLY.contains(term) && unit.equals(Optional.of(TimeUnit.YEAR)))
        || unit.equals(parameter.flatMap(own -> TimeUnit.mentionedIn(Phrase.of(own.unit()))));
  }

  private boolean is(Parameter.Kind kind) {
    return parameter.filter(own -> own.kind() == kind).isPresent();
  }

  /** Whether it marks a table of terms, as "Lead time" does and "Status" does not. */
  boolean isTelling() {
    return !isText() || !LaterTerms.isCommonWord(term);
  }

  /** Whether the cells are free text, such as a description. */
  public boolean isLabel() {
    return isText() && Term.named(term).filter(Term::isLabel).isPresent();
  }

  /** Whether the cells are words, not numbers. */
  public boolean isText() {
    return parameter.isEmpty();
  }

  /** Whether the model itself counts in percent, and so wants 5 for 5%. */
  boolean countsInPercent() {
    return parameter.filter(own -> own.unit().matches("(?i).*(%|per ?cent).*")).isPresent();
  }

  /** Whether the cells are units on hand, on order or owed. */
  public boolean isStock() {
    return term.equals("on_hand") || term.equals("on_order") || term.equals("backorders");
  }

  /** Whether the cells are the mean or the spread of the demand in some span of time. */
  public boolean isDemand() {
    return term.equals("mean") || term.equals("sd");
  }

  /** The unit that a cell's format shows after its number, in a column of durations. */
  Optional<TimeUnit> durationUnitIn(String shown) {
    return !shown.isEmpty() && is(Parameter.Kind.DURATION)
        ? TimeUnit.mentionedIn(Phrase.of(shown))
        : Optional.empty();
  }

  /** The unit of a bare number in a column of durations. */
  public Optional<TimeUnit> durationUnit() {
    return is(Parameter.Kind.DURATION) ? unit : Optional.empty();
  }
}
