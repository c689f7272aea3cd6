package org.safetystock.io.read.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.safetystock.io.read.cells.Row;
import org.safetystock.io.read.source.Choices;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.NumberColumn;
import org.safetystock.io.read.values.Numeral;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.io.read.values.TimeUnit;
import org.safetystock.optimizer.assemble.ItemStatus;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/**
 * Respells the cells of a term's column as an {@link Item} reads them: {@code 1234.5}, {@code 95%},
 * {@code 2w}. A cell that is not understood is passed on as it is, so that its item alone fails.
 */
public final class TermCells {
  private static final MathContext DIGITS = new MathContext(15);

  private final TermHeading heading;
  private final Optional<Term> term;
  private final int column;
  private final NumberColumn numbers;
  private final boolean text;
  private final boolean percentHeading;
  private final boolean zeroMeansNone;
  private final String percentSign;
  private final String unit;
  private final double scale;

  /** The cells under a heading; each number is multiplied by {@code scale}. */
  public TermCells(
      Header header, TermHeading heading, double scale, Choices choices, Findings findings) {
    this.heading = heading;
    this.term = Term.named(heading.term());
    this.column = heading.heading().column();
    this.numbers =
        new NumberColumn(
            header.table(), header.firstRow(), new int[] {column}, title(), choices, findings);
    this.text = heading.isText();
    this.percentHeading = title().contains("%");
    this.percentSign = heading.countsInPercent() ? "" : "%";
    this.unit = heading.durationUnit().map(TimeUnit::letter).orElse("");
    this.scale = scale;
    // An ERP writes 0 for a lot, a pack or a minimum that is not set.
    this.zeroMeansNone =
        term.filter(
                own ->
                    own == Term.ORDER_QUANTITY
                        || own == Term.PACK_SIZE
                        || (own == Term.MIN_ORDER && !heading.exact()))
            .isPresent();
  }

  /** The index of the column that gives a term, or -1. */
  public static int indexOf(List<TermCells> columns, String term) {
    return columns.stream().map(cells -> cells.heading.term()).toList().indexOf(term);
  }

  /** Whether the cells are free text, such as a description. */
  public boolean isLabel() {
    return heading.isLabel();
  }

  public int column() {
    return column;
  }

  /** The term; empty for a model's parameter, even one that has a later term's name. */
  public Optional<Term> term() {
    return term.filter(own -> own.parameter().equals(heading.parameter()));
  }

  /** The name of the term or parameter. */
  public String name() {
    return heading.term();
  }

  public String title() {
    return heading.heading().title();
  }

  /** Gives an item the text that {@link #read} returned. */
  public void set(Item.Builder item, String value) {
    if (term.isPresent()) {
      item.set(term.get(), value);
    } else {
      item.set(heading.term(), value);
    }
  }

  /** A row's value; empty if it gives none. */
  public String read(Row row) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      return cell;
    }
    Numeral numeral = text ? null : Numeral.of(cell);
    if (numeral == null) {
      return Numeral.isNothing(cell) || Numeral.isUnknown(cell) ? "" : word(cell);
    }
    double value = numbers.value(numeral, row, column);
    if (value == 0 && zeroMeansNone) {
      return "";
    }
    Phrase words =
        numeral.unit().isEmpty()
            ? numeral.unit()
            : numeral
                .unit()
                .without("currency", "unit.piece", heading.isStock() ? "unit.bulk" : "");
    Optional<TimeUnit> own =
        words.isEmpty()
            ? Optional.empty()
            : TimeUnit.mentionedIn(words).filter(named -> named.removeFrom(words).isEmpty());
    if (!words.isEmpty() && own.isEmpty()) {
      return cell;
    }
    own = own.or(() -> heading.durationUnitIn(row.unit(column)));
    // Under "Service level, %", 95 is a percentage, while 0.95 is a share.
    boolean percent = numeral.percent() || (percentHeading && value >= 1);
    String suffix = percent ? percentSign : own.map(TimeUnit::letter).orElse(unit);
    if (suffix.isEmpty() && scale == 1 && value == numeral.withDot() && isPlain(cell)) {
      return cell;
    }
    return BigDecimal.valueOf(value * scale).round(DIGITS).stripTrailingZeros().toPlainString()
        + suffix;
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if ((c < '0' || c > '9') && c != '.') {
        return false;
      }
    }
    return true;
  }

  private String word(String cell) {
    if (text && term.equals(Optional.of(Term.STATUS))) {
      return StatusFlag.named(Phrase.of(cell))
          .map(ItemStatus::toString)
          .filter(own -> !own.equalsIgnoreCase(cell))
          .orElse(cell);
    }
    if (!term.filter(Term::isYesOrNo).isPresent()) {
      return cell;
    }
    Phrase phrase = Phrase.of(cell);
    return phrase.is("yes") ? "yes" : phrase.is("no") ? "no" : cell;
  }
}
