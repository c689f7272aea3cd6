package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.item.Method;

/** Finds the one column of each term. */
final class TermColumns {
  private TermColumns() {}

  static List<TermHeading> of(
      Header header,
      Choices choices,
      Predicate<Heading> free,
      Predicate<TermHeading> suits,
      Findings findings) {
    Map<String, TermHeading> terms = new LinkedHashMap<>();
    for (Heading heading : header.headings().stream().filter(free).toList()) {
      TermHeading.of(heading, choices.parameters())
          .filter(suits)
          .ifPresent(term -> terms.merge(term.term(), term, (a, b) -> better(header, a, b)));
    }
    if (!terms.isEmpty()) {
      findings.fact(
          "terms",
          terms.values().stream().map(TermColumns::describe).collect(Collectors.joining(", ")));
    }
    return List.copyOf(terms.values());
  }

  private static TermHeading better(Header header, TermHeading first, TermHeading second) {
    if (first.exact() != second.exact()) {
      return first.exact() ? first : second;
    }
    if (first.heading().is("cost") != second.heading().is("cost")) {
      return first.heading().is("cost") ? second : first;
    }
    if (first.unit().equals(second.unit())
        && header.cells(first.heading()).equals(header.cells(second.heading()))) {
      return first;
    }
    throw header
        .table()
        .mistake(
            "the columns %s and %s both give %s; rename or remove one"
                .formatted(
                    quote(first.heading().title()), quote(second.heading().title()), first.term()));
  }

  private static String describe(TermHeading term) {
    String title = term.heading().title();
    String unit =
        term.unit()
            .map(
                named -> (term.durationUnit().isPresent() ? " in " + named + "s" : " per " + named))
            .orElse("");
    return title.equals(term.term()) ? title : term.term() + unit + " from " + quote(title);
  }

  static boolean isMethod(String cell) {
    return Arrays.stream(Method.values())
        .anyMatch(method -> method.toString().equalsIgnoreCase(cell));
  }
}
