package org.safetystock.io.read.layout;

import static org.safetystock.io.read.source.Findings.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.safetystock.io.read.source.Findings;
import org.safetystock.io.read.values.Phrase;
import org.safetystock.optimizer.assemble.NearName;

/** Names the columns that a file of terms does not use, with what each may be a slip for. */
final class UnknownColumns {
  private static final double MOST_EDITS_A_LETTER = 0.3;

  private UnknownColumns() {}

  /** Warns of some columns, if there are any; {@code names} are those that the file may have. */
  static void warn(List<Heading> unknown, List<String> names, Findings findings) {
    if (!unknown.isEmpty()) {
      findings.warn(
          unknown.stream()
              .map(
                  heading ->
                      quote(heading.title())
                          + nearest(heading, names).map(" (nearest: %s)"::formatted).orElse(""))
              .collect(
                  Collectors.joining(
                      ", ",
                      "columns not known, and not used: ",
                      "; --map 'HEADER=TERM' names one")));
    }
  }

  /** The name that a heading may be a slip for. */
  static Optional<String> nearest(Heading heading, List<String> names) {
    String key = Phrase.of(heading.text()).key();
    return names.stream()
        .min(Comparator.comparingDouble(name -> distance(key, name)))
        .filter(name -> distance(key, name) < MOST_EDITS_A_LETTER);
  }

  /** The edits that turn one text into the other, as a share of the longer. */
  private static double distance(String key, String name) {
    String letters = name.replace("_", "");
    return (double) NearName.edits(key, letters) / Math.max(key.length(), letters.length());
  }
}
