package org.safetystock.optimizer.assemble;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/**
 * The terms that release 1.0 did not have. It passed over a column with such a name, which may well
 * mean something else, so the column is not taken if most of its cells do not fit the term.
 */
public final class LaterTerms {
  private LaterTerms() {}

  /** Returns the later term with this column name. */
  public static Optional<Term> named(String name) {
    return Term.named(name).filter(term -> term.compareTo(Term.CURRENT_LEVEL) > 0);
  }

  /**
   * Returns whether a column of this name may be about anything, such as an invoice or a report. It
   * then tells nothing of the table that it stands in.
   */
  public static boolean isCommonWord(String name) {
    return Term.named(name).filter(term -> term.isLabel() || term == Term.STATUS).isPresent();
  }

  /** Returns what a cell says of its column, which is the term's unless the sum is below 0. */
  public static double vote(Term term, String text) {
    if (text.isBlank()) {
      return 0;
    }
    if (fits(term, text) || (term == Term.STATUS && isMistypedStatus(text))) {
      return 1;
    }
    // Beside 12, neither 0 nor 1 is a no or a yes.
    return term.isYesOrNo() && text.matches("[\\d.]+") ? Double.NEGATIVE_INFINITY : -1;
  }

  /** A slip shows whose column it is, even where it is the only cell. */
  private static boolean isMistypedStatus(String text) {
    return Stream.of(ItemStatus.values())
        .map(ItemStatus::toString)
        .anyMatch(
            status -> 3 * NearName.edits(text.toLowerCase(Locale.ROOT), status) <= status.length());
  }

  /** Returns whether an item could use a cell's text for the term. */
  private static boolean fits(Term term, String text) {
    try {
      check(term, Item.builder("").set(term, text).build());
      return true;
    } catch (InputException misfit) {
      return false;
    }
  }

  /** Refuses a value that the item gives for the term, and that no plan could use. */
  public static void check(Term term, Item item) {
    if (term.parameter().isPresent()) {
      item.number(term);
    } else if (term.isYesOrNo()) {
      item.yesOrNo(term);
    } else if (term.isWeekdays()) {
      item.weekdays(term);
    } else if (term == Term.STATUS) {
      ItemStatus.of(item);
    } else if (term == Term.PRICE_BREAKS) {
      PriceBreaks.of(item);
    }
  }
}
