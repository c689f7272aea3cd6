package org.safetystock.io.read.values;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A text as words and runs of digits, without letter case, accents or punctuation. */
public record Phrase(List<String> words) {

  /** Splits a text, also inside {@code camelCase} and between letters and digits. */
  public static Phrase of(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char previous = ' ';
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
    for (int i = 0; i <= plain.length(); i++) {
      char c = i < plain.length() ? plain.charAt(i) : ' ';
      int type = Character.getType(c);
      if (type == Character.NON_SPACING_MARK) {
        continue;
      }
      boolean inWord = Character.isLetterOrDigit(c);
      boolean starts =
          Character.isDigit(c) != Character.isDigit(previous)
              || (Character.isUpperCase(c) && Character.isLowerCase(previous));
      if ((starts || !inWord) && !word.isEmpty()) {
        words.add(word.toString().toLowerCase(Locale.ROOT).replace("ß", "ss"));
        word.setLength(0);
      }
      if (inWord) {
        word.append(c);
      } else if (type == Character.CURRENCY_SYMBOL || c == '#') {
        words.add(c == '#' ? "no" : "currency");
      }
      previous = c;
    }
    return new Phrase(List.copyOf(words));
  }

  /** The words run together, so that {@code ItemNo}, {@code item_no} and {@code ITEMNO} agree. */
  public String key() {
    return words.size() == 1 ? words.get(0) : String.join("", words);
  }

  public boolean isEmpty() {
    return words.isEmpty();
  }

  /** Whether the whole phrase is in a list of the vocabulary. */
  public boolean is(String list) {
    return Vocabulary.list(list).has(key());
  }

  /** Whether any one word is in a list of the vocabulary. */
  public boolean mentions(String list) {
    Vocabulary vocabulary = Vocabulary.list(list);
    for (String word : words) {
      if (vocabulary.hasWord(word)) {
        return true;
      }
    }
    return false;
  }

  /** The phrase without the words of some lists. */
  public Phrase without(String... lists) {
    List<String> kept = new ArrayList<>(words);
    for (String list : lists) {
      kept.removeIf(Vocabulary.list(list)::has);
    }
    return new Phrase(kept);
  }
}
