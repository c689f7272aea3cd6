package org.safetystock.io.read.values;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of measure, as a multiple of the plainest of its kind: a dozen is 12 pieces.
 *
 * @param kind "piece", "mass", "volume" or "length"; for any other unit, its own name
 */
public record Measure(String kind, double size) {
  /** That of a cell which names no unit. */
  public static final Measure PIECE = new Measure("piece", 1);

  private static final Pattern SIZED = Pattern.compile("(\\D*)([1-9]\\d{0,5})(\\D*)");

  /** The vocabulary's lists, each with its unit. */
  private static final Map<String, Measure> PLAIN =
      Map.of(
          "unit.piece", PIECE,
          "unit.dozen", new Measure("piece", 12),
          "unit.gram", new Measure("mass", 1),
          "unit.kilogram", new Measure("mass", 1e3),
          "unit.tonne", new Measure("mass", 1e6),
          "unit.millilitre", new Measure("volume", 1),
          "unit.litre", new Measure("volume", 1e3),
          "unit.centimetre", new Measure("length", 1),
          "unit.metre", new Measure("length", 100));

  /** Reads a unit such as "kg", "Dozen(s)" or "Box of 12". */
  public static Measure of(String text) {
    Phrase words = Phrase.of(text.replace("(s)", ""));
    if (words.isEmpty()) {
      return PIECE;
    }
    Optional<Measure> plain = plain(words);
    if (plain.isPresent()) {
      return plain.get();
    }
    // "Bag 25 kg" is 25 kg; but in "6 x 0.75 l", or a code like "K2", the number is no count.
    Matcher sized = SIZED.matcher(text);
    if (sized.matches()) {
      Phrase before = Phrase.of(sized.group(1)).without("filler", "unit.times");
      Phrase after = Phrase.of(sized.group(3)).without("filler", "unit.times");
      Phrase content = after.without("unit.pack");
      boolean packed = before.is("unit.pack") || (before.isEmpty() && !after.isEmpty());
      Optional<Measure> each = content.isEmpty() ? Optional.of(PIECE) : plain(content);
      if (packed && each.isPresent()) {
        return new Measure(each.get().kind, each.get().size * Integer.parseInt(sized.group(2)));
      }
    }
    return new Measure(words.key().replaceAll("e?s?$", ""), 1);
  }

  private static Optional<Measure> plain(Phrase words) {
    return PLAIN.keySet().stream().filter(words::is).findAny().map(PLAIN::get);
  }

  /** How many of another unit make one of this; NaN if that is not plain. */
  public double in(Measure other) {
    return kind.equals(other.kind) ? size / other.size : Double.NaN;
  }
}
