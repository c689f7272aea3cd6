package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.cells.Rows;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.optimizer.assemble.LaterTerms;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Term;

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
          .filter(
              term ->
                  term.rank() == TermHeading.MAPPED
                      || (suits.test(term) && fits(header, term, choices, findings)))
          .ifPresent(
              term -> terms.merge(term.term(), term, (a, b) -> better(header, a, b, findings)));
    }
    terms.values().forEach(term -> findings.role(term.heading().column(), term.term()));
    if (!terms.isEmpty()) {
      findings.fact(
          "terms",
          terms.values().stream().map(TermColumns::describe).collect(Collectors.joining(", ")));
    }
    return List.copyOf(terms.values());
  }

  /** Under the name of a term that the first release lacked, a column may be someone else's. */
  private static boolean fits(
      Header header, TermHeading heading, Choices choices, Findings findings) {
    Term term = LaterTerms.named(heading.term()).orElse(null);
    if (term == null || term.isLabel() || choices.parameters().containsKey(heading.term())) {
      return true;
    }
    TermCells cells = new TermCells(header, heading, 1, choices, new Findings());
    String latest = "";
    double vote = 0;
    double votes = 0;
    String example = "";
    try (Rows rows = header.bodyRows()) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        String value = cells.read(row);
        vote = value.equals(latest) ? vote : LaterTerms.vote(term, value);
        latest = value;
        votes += vote;
        if (vote < 0 && example.isEmpty()) {
          example = quote(value) + " in row " + row.number();
        }
      }
    }
    if (votes < 0) {
      findings.warn(
          "column %s is left out, since cells such as %s are no value of the term %s"
              .formatted(quote(cells.title()), example, term));
      findings.explained(heading.heading().column());
    }
    return votes >= 0;
  }

  private static TermHeading better(
      Header header, TermHeading first, TermHeading second, Findings findings) {
    if (first.rank() != second.rank()) {
      return first.rank() < second.rank() ? first : second;
    }
    if (first.heading().is("cost") != second.heading().is("cost")) {
      return first.heading().is("cost") ? second : first;
    }
    if (first.unit().equals(second.unit())
        && header.cells(first.heading()).equals(header.cells(second.heading()))) {
      return first;
    }
    String both =
        "the columns %s and %s both give %s"
            .formatted(
                quote(first.heading().title()), quote(second.heading().title()), first.term());
    // The first release read such a file, so it must not fail now.
    if (LaterTerms.named(first.term()).isPresent() || first.rank() == TermHeading.OF_A_LIST) {
      findings.warn(both + "; the first is used");
      findings.explained(second.heading().column());
      return first;
    }
    throw header
        .table()
        .mistake(both + "; give --map 'HEADER=" + first.term() + "' with one of them");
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
