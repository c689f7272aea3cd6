package org.safetystock.io.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.io.read.source.Mapping;
import org.safetystock.io.read.values.DateText;
import org.safetystock.io.read.values.Phrase;

/** What stands over one column, in one header row or several. */
public final class Heading {
  /** The rank of a heading that does not have a role at all. */
  static final int UNRANKED = 99;

  /** The rank of a heading, such as "Sales", that may mean units or money. */
  static final int DOUBTFUL = 5;

  static final int LAST_RANK = 6;
  private static final Pattern TABLE =
      Pattern.compile(
          "^[^\\[]*\\[(?=.*]$)|^(?:[^/]*\\b(?iu:lines?|lignes|líneas|linhas|righe)\\b[^/]*/)+|^[\\w.]+[./](?=\\p{L})");

  /** ERPNext puts the table's name last. */
  private static final Pattern LINES_LAST = Pattern.compile("(?i) \\(Items\\)");

  private static final Pattern REMARK = Pattern.compile("(?s)([(,]|\\s\\[).*");

  private final int column;
  private final String text;
  private final List<String> parts;
  private final String upper;
  private final String lowest;
  private final Phrase phrase;
  private final List<Phrase> written = new ArrayList<>();
  private final @Nullable Mapping mapping;
  private final List<Phrase> names = new ArrayList<>();
  private final List<Phrase> forms = new ArrayList<>();

  /** The texts over a column, from the top down, none of them blank. */
  Heading(int column, List<String> parts) {
    this(column, parts, null);
  }

  private Heading(int column, List<String> parts, @Nullable Mapping mapping) {
    this.mapping = mapping;
    this.column = column;
    this.parts = parts;
    this.text = String.join(" ", parts);
    this.lowest = parts.isEmpty() ? "" : parts.get(parts.size() - 1);
    this.upper = String.join(" ", parts.subList(0, Math.max(0, parts.size() - 1)));
    this.phrase = Phrase.of(mapping == null ? text : mapping.role());
    List<String> spellings = List.of(text, lowest, TABLE.matcher(lowest).replaceFirst(""));
    spellings.forEach(name -> addNew(written, Phrase.of(name)));
    for (String spelling : mapping == null ? spellings : List.of(mapping.role())) {
      String name = LINES_LAST.matcher(spelling).replaceFirst("");
      addNew(names, Phrase.of(name));
      for (String form : List.of(name, REMARK.matcher(name).replaceFirst(""))) {
        addNew(forms, Phrase.of(form));
        addNew(forms, Phrase.of(form).without("filler"));
      }
    }
  }

  private static void addNew(List<Phrase> phrases, Phrase phrase) {
    for (Phrase known : phrases) {
      if (known.words().equals(phrase.words())) {
        return;
      }
    }
    if (!phrase.isEmpty()) {
      phrases.add(phrase);
    }
  }

  /** The heading that a cell would be. */
  static Heading of(String text) {
    return new Heading(-1, List.of(text));
  }

  /** The same column, understood as if its header were the mapping's role. */
  Heading mapped(Mapping given) {
    return new Heading(
        column, Stream.of(upper, lowest).filter(part -> !part.isEmpty()).toList(), given);
  }

  Optional<Mapping> mapping() {
    return Optional.ofNullable(mapping);
  }

  /** Whether the user wants the column left out. */
  boolean isIgnored() {
    return mapping != null && mapping.role().isEmpty();
  }

  public int column() {
    return column;
  }

  /** The heading as written; empty if there is none. */
  public String text() {
    return text;
  }

  /** The heading or, where there is none, the column's number from 1. */
  public String title() {
    return text.isEmpty() ? String.valueOf(column + 1) : text.replaceAll("\\s+", " ");
  }

  /** The text of each of its rows; none if the user has given it a role. */
  List<String> parts() {
    return mapping == null ? parts : List.of();
  }

  /** The rows above the lowest. */
  String upper() {
    return upper;
  }

  String lowest() {
    return lowest;
  }

  /**
   * The whole heading, its lowest row, and that without a table's name as in {@code Sales[Qty]}.
   */
  List<Phrase> names() {
    return names;
  }

  boolean is(String list) {
    for (Phrase form : forms) {
      if (form.is(list)) {
        return true;
      }
    }
    return false;
  }

  boolean mentions(String list) {
    return phrase.mentions(list);
  }

  /** Whether the user means this column by a name. */
  boolean isCalled(String name) {
    return written.contains(Phrase.of(name)) || (!text.isEmpty() && text.equalsIgnoreCase(name));
  }

  /**
   * The first of the lists {@code role.0}, {@code role.1}, ... that has it, or {@link #UNRANKED}.
   */
  int rank(String role) {
    for (int rank = 0; rank <= LAST_RANK; rank++) {
      if (is(role + "." + rank)) {
        return rank;
      }
    }
    return UNRANKED;
  }

  int dateRank() {
    int rank = rank("date");
    return rank == UNRANKED && mentions("date.mention") && !mentions("date.veto")
        ? LAST_RANK
        : rank;
  }

  /** How surely the column holds units of demand; money never does. */
  int quantityRank() {
    if (names.stream().anyMatch(name -> name.is("quantity.base"))) {
      return 0;
    }
    if (mentions("quantity.veto")
        || isMoney()
        || names.stream().anyMatch(name -> name.is("inward"))) {
      return UNRANKED;
    }
    List<Phrase> bare = forms.stream().map(form -> form.without("summed")).toList();
    for (int rank = 1; rank <= 2; rank++) {
      String list = "quantity." + rank;
      if (bare.stream().anyMatch(form -> form.is(list))) {
        return rank;
      }
    }
    if (mentions("quantity.mention")) {
      return 3;
    }
    return bare.stream().anyMatch(form -> form.is("quantity.doubtful")) ? DOUBTFUL : UNRANKED;
  }

  /** "Сумма" is money, but "Сумма по полю Количество" is a pivot table's "Sum of Qty". */
  boolean isMoney() {
    List<String> words = phrase.words();
    return new Phrase(words.subList(words.indexOf("полю") + 1, words.size())).mentions("money");
  }

  /**
   * Whether it heads a sum over other columns, as "Total qty" does and "Colgate Total" does not.
   */
  boolean isTotal() {
    return is("total")
        || (mentions("total") && phrase.without("total", "filler", "count", "sold").isEmpty());
  }

  /** Whether it says nothing but what may be a period: it is blank, or has a digit or a month. */
  boolean isNameless() {
    DateText date = DateText.of(text);
    return !isMoney()
        && !mentions("quantity.veto")
        && !mentions("total")
        && !mentions("statistic")
        && (text.isEmpty() || text.matches(".*\\d.*") || date.anyReading() != null);
  }

  /** Whether it names a field of a document's lines, as "Order Lines/Quantity" does. */
  boolean isOfLines() {
    return LINES_LAST.matcher(text).find() || (text.contains("/") && mentions("lines"));
  }

  boolean isCalendar() {
    return is("year") || is("month") || is("week") || is("day") || is("calendar");
  }
}
