package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.io.read.values.TimeUnit;
import org.safetystock.optimizer.item.Term;

/**
 * A heading that names a term or a model's parameter, with the unit that it names too.
 *
 * @param exact whether it is the term's own name rather than a synonym
 */
public record TermHeading(Heading heading, String term, Optional<TimeUnit> unit, boolean exact) {
  private static final List<String> TERMS =
      Arrays.stream(Term.values()).map(Term::toString).toList();
  private static final Set<String> TIMED =
      Set.of("lead_time", "lead_time_sd", "check_interval", "mean", "sd");
  private static final Set<String> YEARLY = Set.of("holding_rate", "annual_holding_cost");

  /** The terms and the parameters, in a fixed order. */
  static List<String> names(Set<String> parameters) {
    List<String> names = new ArrayList<>(TERMS);
    new TreeSet<>(parameters).stream().filter(name -> !TERMS.contains(name)).forEach(names::add);
    return names;
  }

  static Optional<TermHeading> of(Heading heading, Set<String> parameters) {
    List<String> names = names(parameters);
    for (Phrase name : heading.names()) {
      Phrase plain = name.without("filler", "currency");
      for (Phrase form : List.of(name, plain, plain.without("unit.piece"))) {
        Optional<TermHeading> match = match(heading, form, names, Optional.empty());
        if (match.isPresent()) {
          return match;
        }
      }
      Optional<TimeUnit> unit = TimeUnit.mentionedIn(name);
      if (unit.isPresent()) {
        Phrase form = plain.without(unit.get().list(), "unit.piece");
        Optional<TermHeading> match =
            match(heading, form, names, unit).filter(TermHeading::takesUnit);
        if (match.isPresent()) {
          return match;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<TermHeading> match(
      Heading heading, Phrase form, List<String> names, Optional<TimeUnit> unit) {
    String key = form.key();
    for (String name : names) {
      if (name.replace("_", "").equalsIgnoreCase(key)) {
        return Optional.of(new TermHeading(heading, name, unit, true));
      }
    }
    return names.stream()
        .filter(name -> form.is("term." + name))
        .findFirst()
        .or(() -> form.is("cost") ? Optional.of("unit_cost") : Optional.empty())
        .map(name -> new TermHeading(heading, name, unit, false));
  }

  private boolean takesUnit() {
    return TIMED.contains(term)
        || !TERMS.contains(term)
        || (YEARLY.contains(term) && unit.equals(Optional.of(TimeUnit.YEAR)));
  }

  /** Whether the cells are words, not numbers. */
  public boolean isText() {
    return Term.named(term).filter(known -> known.parameter().isEmpty()).isPresent();
  }

  /** Whether the cells are the mean or the spread of the demand in some span of time. */
  public boolean isDemand() {
    return term.equals("mean") || term.equals("sd");
  }

  /** The unit of a bare number in a column of durations. */
  public Optional<TimeUnit> durationUnit() {
    return isDemand() || YEARLY.contains(term) ? Optional.empty() : unit;
  }
}
