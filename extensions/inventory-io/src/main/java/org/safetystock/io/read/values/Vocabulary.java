package org.safetystock.io.read.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** One list of {@code words.properties}, which explains its own notation. */
final class Vocabulary {
  private static final Properties TEXT = load();
  private static final Map<String, Vocabulary> LISTS = new ConcurrentHashMap<>();

  private final Set<String> keys = new HashSet<>();

  /** Phrases that refer to other lists: keys at even indices, names of lists at odd ones. */
  private final List<String[]> templates = new ArrayList<>();

  private final List<Stem> stems = new ArrayList<>();

  private record Stem(String letters, boolean openStart, boolean openEnd) {
    boolean isIn(String word) {
      if (openStart && openEnd) {
        return word.contains(letters);
      }
      return openStart ? word.endsWith(letters) : word.startsWith(letters);
    }
  }

  private Vocabulary(String name) {
    for (String entry : TEXT.getProperty(name, "").split(",", -1)) {
      String phrase = entry.strip();
      if (phrase.contains("{")) {
        String[] template = phrase.replace('}', '{').split("\\{", -1);
        for (int i = 0; i < template.length; i += 2) {
          template[i] = Phrase.of(template[i]).key();
        }
        templates.add(template);
      } else if (phrase.contains("*")) {
        stems.add(new Stem(Phrase.of(phrase).key(), phrase.startsWith("*"), phrase.endsWith("*")));
      } else if (!phrase.isEmpty()) {
        keys.add(Phrase.of(phrase).key());
      }
    }
  }

  /** A list by name; empty if there is none. */
  static Vocabulary list(String name) {
    return LISTS.computeIfAbsent(name, Vocabulary::new);
  }

  boolean has(String key) {
    for (String[] template : templates) {
      if (fits(template, 0, key)) {
        return true;
      }
    }
    return keys.contains(key);
  }

  boolean hasWord(String word) {
    for (Stem stem : stems) {
      if (stem.isIn(word)) {
        return true;
      }
    }
    return has(word);
  }

  private static boolean fits(String[] template, int at, String key) {
    String literal = template[at];
    if (at == template.length - 1 || !key.startsWith(literal)) {
      return at == template.length - 1 && key.equals(literal);
    }
    Vocabulary list = list(template[at + 1]);
    for (int end = literal.length() + 1; end <= Math.min(key.length(), 64); end++) {
      if (list.has(key.substring(literal.length(), end))
          && fits(template, at + 2, key.substring(end))) {
        return true;
      }
    }
    return false;
  }

  private static Properties load() {
    try (InputStream stream = Vocabulary.class.getResourceAsStream("words.properties")) {
      Properties text = new Properties();
      text.load(new InputStreamReader(Objects.requireNonNull(stream), UTF_8));
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
