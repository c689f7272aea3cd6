package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.Numeral;

/** The columns of a table that have no role yet, while its layout is being told. */
final class FreeColumns {

  final Header header;
  final Choices choices;
  final Findings findings = new Findings();
  private final Set<Integer> taken = new HashSet<>();

  FreeColumns(Header header, Choices choices) {
    this.header = header;
    this.choices = choices;
    header.describe(findings);
    List<Heading> ignored = that(Heading::isIgnored);
    take(ignored, "");
    if (!ignored.isEmpty()) {
      findings.leaveOut(
          "columns that --map leaves out: "
              + Findings.some(ignored.stream().map(each -> quote(each.title())).toList()));
    }
  }

  boolean has(Heading heading) {
    return !taken.contains(heading.column());
  }

  List<Heading> that(Predicate<Heading> test) {
    return header.headings().stream()
        .filter(heading -> has(heading) && test.test(heading))
        .toList();
  }

  /** Gives a column its role; an empty one sets it aside, and -1 stands for no column. */
  void take(int column, String role) {
    taken.add(column);
    findings.role(column, role);
  }

  void take(List<Heading> headings, String role) {
    headings.forEach(heading -> take(heading.column(), role));
  }

  void take(KeyColumns keys) {
    take(keys.sku(), "sku");
    take(keys.location(), "location");
  }

  /** Takes the keys and the terms, and says that the columns then left are not used. */
  List<TermHeading> finish(KeyColumns keys, Predicate<Heading> mayBeTerm) {
    return finish(
        keys, mayBeTerm.and(h -> KeyColumns.mayStandIn(header, h, keys.sku())), this::suitsHistory);
  }

  /** As {@link #finish(KeyColumns, Predicate)}, for a file that is no history. */
  List<TermHeading> finish(
      KeyColumns keys, Predicate<Heading> mayBeTerm, Predicate<TermHeading> suits) {
    take(keys);
    keys.describe(header, findings);
    List<TermHeading> terms =
        TermColumns.of(header, choices, mayBeTerm.and(this::has), suits, findings);
    terms.forEach(term -> take(term.heading().column(), term.term()));
    that(heading -> !header.cells(heading).isEmpty())
        .forEach(each -> findings.unused(each.title()));
    return terms;
  }

  /**
   * Beside sales, "Mean" sums up the row, "Model" is the product's, "Method" the payment's and
   * "Status" the invoice's.
   */
  private boolean suitsHistory(TermHeading term) {
    Heading heading = term.heading();
    return switch (term.term()) {
      case "mean", "sd", "period" -> false;
      case "model" ->
          header.cells(heading).stream()
              .anyMatch(cell -> cell.matches("(?i)fixed.(quantity|period)"));
      // Beside sales, even 0 and 1 count what was lost.
      case "lost_sales" -> choices.parameters().containsKey(term.term()) || header.isText(heading);
      // Odoo calls a line's selling price price_unit.
      case "status", "price_unit" -> choices.parameters().containsKey(term.term());
      case "method" -> header.mostly(heading, TermColumns::isMethod);
      default ->
          term.rank() < TermHeading.OF_A_LIST
              && (term.exact() || term.isLabel() || header.mostly(heading, FreeColumns::isAmount));
    };
  }

  /** "Pack" over "500 ml" is no pack size. */
  private static boolean isAmount(String cell) {
    Numeral numeral = Numeral.of(cell);
    return numeral != null
        && numeral
            .unit()
            .without("currency", "unit.piece", "unit.day", "unit.week", "unit.month")
            .isEmpty();
  }
}
