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
  private final List<String> starts = new ArrayList<>();
  private final List<String> ends = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();

  private Vocabulary(String name) {
    for (String entry : TEXT.getProperty(name, "").split(",", -1)) {
      String phrase = entry.strip();
      if (phrase.endsWith("*")) {
        (phrase.startsWith("*") ? parts : starts).add(Phrase.of(phrase).key());
      } else if (phrase.startsWith("*")) {
        ends.add(Phrase.of(phrase).key());
      } else if (!phrase.isEmpty()) {
        keys.addAll(expand(phrase));
      }
    }
  }

  /** A list by name; empty if there is none. */
  static Vocabulary list(String name) {
    Vocabulary list = LISTS.get(name);
    if (list == null) {
      // Not computeIfAbsent: a list that refers to another would re-enter the map.
      list = new Vocabulary(name);
      LISTS.put(name, list);
    }
    return list;
  }

  boolean has(String key) {
    return keys.contains(key);
  }

  boolean hasWord(String word) {
    return has(word)
        || starts.stream().anyMatch(word::startsWith)
        || ends.stream().anyMatch(word::endsWith)
        || parts.stream().anyMatch(word::contains);
  }

  private static List<String> expand(String phrase) {
    int open = phrase.indexOf('{');
    if (open < 0) {
      return List.of(Phrase.of(phrase).key());
    }
    int close = phrase.indexOf('}');
    String before = Phrase.of(phrase.substring(0, open)).key();
    List<String> expanded = new ArrayList<>();
    for (String after : expand(phrase.substring(close + 1))) {
      for (String key : list(phrase.substring(open + 1, close)).keys) {
        expanded.add(before.concat(key).concat(after));
      }
    }
    return expanded;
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
