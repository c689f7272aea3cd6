package org.safetystock.io.read.source;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the stages learn about a file, gathered to be shown to the user. */
public final class Findings {
  private static final int EXAMPLES = 5;
  private static final int MOST_COLUMNS = 100;
  private static final int QUOTED_LENGTH = 60;

  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private final Set<String> unused = new LinkedHashSet<>();
  private final Set<Integer> explained = new HashSet<>();
  private final List<Preview.ColumnRole> columns = new ArrayList<>();
  private final List<Preview.Line> firstRows = new ArrayList<>();
  private final List<Preview.Values> understood = new ArrayList<>();

  /** Records how something was read. */
  public void fact(String name, String value) {
    facts.put(name, value);
  }

  /** Records a part of the file that holds no demand, and why. */
  public void leaveOut(String what) {
    leftOut.add(what);
  }

  /** Records something that may change the plan and that the user should check. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Records a column that has cells, but no use. */
  public void unused(String title) {
    unused.add(quote(title));
  }

  /** The first {@code most} of those columns; empty if there are none. */
  public String unused(int most) {
    String more = unused.size() > most ? " and " + (unused.size() - most) + " more" : "";
    return unused.stream().limit(most).collect(Collectors.joining(", ", "", more));
  }

  /** Records that a warning has said why a column is not used. */
  public void explained(int column) {
    explained.add(column);
  }

  public boolean isExplained(int column) {
    return explained.contains(column);
  }

  /** Records the next column, with no role yet. */
  public void column(String header, Optional<Mapping> mapping) {
    columns.add(new Preview.ColumnRole(columns.size() + 1, header, "", mapping));
  }

  /** Records what a column, counted from 0, is used for; -1 stands for none. */
  public void role(int column, String role) {
    if (column >= 0) {
      Preview.ColumnRole old = columns.get(column);
      columns.set(column, new Preview.ColumnRole(old.number(), old.text(), role, old.mapping()));
    }
  }

  public boolean hasRole(int column) {
    return !columns.get(column).role().isEmpty();
  }

  /** Records one of the first rows as it is written. */
  public void written(long row, List<String> cells) {
    firstRows.add(new Preview.Line(row, cells));
  }

  /** Whether more records are wanted for the preview. */
  public boolean wantsRecords() {
    return understood.size() < Preview.ROWS;
  }

  /** Records what one of the first rows gave; blank values are dropped. */
  public void understood(long row, Map<String, String> values) {
    Map<String, String> given = new LinkedHashMap<>(values);
    given.values().removeIf(String::isEmpty);
    if (wantsRecords()) {
      understood.add(new Preview.Values(row, Collections.unmodifiableMap(given)));
    }
  }

  public Preview preview() {
    return new Preview(List.copyOf(columns), List.copyOf(firstRows), List.copyOf(understood));
  }

  /** Adds what was found in the parts of one input, by name; what not all share says where. */
  public void gather(Map<String, Findings> parts) {
    Findings first = parts.values().iterator().next();
    parts
        .values()
        .forEach(
            part -> part.facts.forEach((name, fact) -> facts.merge(name, fact, Findings::either)));
    parts.forEach(
        (name, part) -> {
          for (String what : part.leftOut) {
            boolean shared = parts.values().stream().allMatch(each -> each.leftOut.contains(what));
            leftOut.add(shared ? what : name + ": " + what);
          }
          for (String warning : part.warnings) {
            boolean shared =
                parts.values().stream().allMatch(each -> each.warnings.contains(warning));
            warnings.add(shared ? warning : name + ": " + warning);
          }
        });
    parts.values().forEach(part -> unused.addAll(part.unused));
    firstRows.addAll(first.firstRows);
    understood.addAll(first.understood);
    columns.addAll(first.columns);
    // A mapping that only a later part has must not seem unused.
    parts.values().stream()
        .flatMap(part -> part.columns.stream())
        .filter(column -> column.mapping().isPresent() && !columns.contains(column))
        .forEachOrdered(columns::add);
  }

  private static String either(String known, String other) {
    return List.of(known.split(" / ")).contains(other) ? known : known + " / " + other;
  }

  public Map<String, String> facts() {
    return facts;
  }

  public List<String> leftOut() {
    Stream<String> idle =
        Stream.of("columns that are not used: " + unused(MOST_COLUMNS))
            .filter(any -> !unused.isEmpty());
    return Stream.concat(idle, leftOut.stream()).toList();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }

  /** The first few of some things, and how many more there are. */
  public static String some(List<String> things) {
    return some(things, things.size());
  }

  /** The first few of {@code count} things, of which only the first may be at hand. */
  public static String some(List<String> first, long count) {
    List<String> shown = new ArrayList<>(first.subList(0, Math.min(first.size(), EXAMPLES)));
    long more = count - shown.size();
    return String.join(", ", shown) + (more > 0 ? " and " + number((double) more) + " more" : "");
  }

  /** "1 row" or "1,200 rows". */
  public static String count(long count, String noun) {
    return number((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number for people, the same in every locale, and without loading one. */
  public static String number(double value) {
    StringBuilder text =
        new StringBuilder(
            BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    int point = text.indexOf(".");
    for (int i = (point < 0 ? text.length() : point) - 3; i > (value < 0 ? 1 : 0); i -= 3) {
      text.insert(i, ',');
    }
    return text.toString();
  }
}
