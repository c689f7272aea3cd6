package org.safetystock.io.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.source.Preview;
import org.safetystock.optimizer.note.Internal;

/** How a file was read, in words for its owner. The wording may change. Immutable. */
public final class Reading {

  private static final int MOST_ALIKE = 3;
  private static final int MOST_UNUSED = 12;

  private final String summary;
  private final String how;
  private final Map<String, String> facts;
  private final List<String> leftOut;
  private final List<String> warnings;
  private final Preview preview;

  Reading(String file, String content, Findings findings) {
    this.facts = Collections.unmodifiableMap(new LinkedHashMap<>(findings.facts()));
    this.leftOut = findings.leftOut();
    this.preview = findings.preview();
    this.warnings = findings.warnings().stream().map(warning -> file + ": " + warning).toList();
    this.how =
        Stream.of(
                "sheet",
                "layout",
                "sku column",
                "location column",
                "date column",
                "due column",
                "quantity column",
                "open column",
                "received column",
                "promotion column",
                "stock summed over",
                "date order",
                "time zone",
                "decimal mark",
                "terms")
            .filter(name -> facts.containsKey(name) && !isPlain(name))
            .map(name -> (name.equals("layout") ? "" : name + " ") + facts.get(name))
            .collect(Collectors.joining("; "));
    String unused = findings.unused(MOST_UNUSED);
    this.summary =
        file
            + ": "
            + content
            + " ("
            + how
            + (unused.isEmpty() ? "" : "; not used: " + unused)
            + ")";
  }

  /** A folder of purchase orders would else fill the screen with like lines. */
  static List<String> summaries(List<Reading> readings) {
    Map<String, List<Reading>> alike =
        readings.stream().collect(Collectors.groupingBy(reading -> reading.how));
    List<String> lines = new ArrayList<>();
    for (Reading reading : readings) {
      List<Reading> group = alike.getOrDefault(reading.how, List.of());
      if (group.size() <= MOST_ALIKE) {
        lines.add(reading.summary);
      } else if (group.indexOf(reading) == 0) {
        lines.add(
            reading.summary + ", and " + (group.size() - 1) + " more files that are read alike");
      }
    }
    return lines;
  }

  /** "sku column sku" tells nothing. */
  private boolean isPlain(String name) {
    return Objects.equals(name, facts.get(name) + " column");
  }

  /** Returns the gist in one line, starting with the file's name. */
  public String summary() {
    return summary;
  }

  /** Returns the format, encoding, sheet, layout and columns, by name and in a fixed order. */
  public Map<String, String> facts() {
    return facts;
  }

  /** Returns the rows and columns that hold no demand, such as titles and totals. */
  public List<String> leftOut() {
    return leftOut;
  }

  /** Returns each column's role, and the first rows as written and as understood. */
  @Internal
  @SuppressWarnings("exports")
  public Preview preview() {
    return preview;
  }

  /** Returns what may change the plan and should be checked, each starting with the file's name. */
  public List<String> warnings() {
    return warnings;
  }
}
