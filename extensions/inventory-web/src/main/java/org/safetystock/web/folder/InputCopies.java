package org.safetystock.web.folder;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;

/**
 * The dropped files, kept under names of ours such as {@code inputs/history.1.csv}, and their
 * index. A copy that the plan does not use is set aside, and deleted when the page stops or starts.
 */
public final class InputCopies {
  private static final String FOLDER = "inputs";
  private static final String ASIDE = "/aside";
  private static final String ANSWERED = "/answered";

  /** Only so that a double click opens the copy: the reader goes by the content. */
  private static final List<String> ENDINGS =
      List.of("csv", "tsv", "txt", "xlsx", "xls", "ods", "xml", "json", "zip", "gz");

  private final PlanFolder folder;
  private final Path inputs;
  private final Path indexFile;
  private final Properties index = new Properties();

  public InputCopies(PlanFolder folder) {
    this.folder = folder;
    this.inputs = folder.path().resolve(FOLDER);
    this.indexFile = inputs.resolve("names.properties");
    try (Reader text = Files.newBufferedReader(indexFile)) {
      index.load(text);
    } catch (IOException | IllegalArgumentException none) {
      // The copies then go by their own names.
    }
  }

  /** Streams a file of at most {@code limit} bytes into the folder, where nothing reads it yet. */
  public Upload receive(String name, InputStream bytes, long limit) throws IOException {
    return Upload.receive(inputs, name, bytes, limit);
  }

  /**
   * Gives an upload a free name, so that the settings alone switch from the old file to the new.
   */
  public InputFile keep(InputKind kind, Upload upload) throws IOException {
    String name = upload.name().toLowerCase(Locale.ROOT);
    String ending = ENDINGS.stream().filter(e -> name.endsWith("." + e)).findFirst().orElse("dat");
    String copy;
    int number = 0;
    do {
      copy = kind.name() + "." + ++number + "." + ending;
    } while (Files.exists(inputs.resolve(copy), LinkOption.NOFOLLOW_LINKS));
    index.setProperty(copy, upload.name());
    index.setProperty(copy + ASIDE, "");
    save();
    upload.moveTo(inputs.resolve(copy));
    return new InputFile(
        kind, FOLDER + "/" + copy, inputs.resolve(copy), upload.name(), Answers.NONE);
  }

  private static String key(String id) {
    return id.replaceFirst("^" + FOLDER + "/", "");
  }

  String name(String id) {
    return index.getProperty(key(id), id);
  }

  /** The reading options that were given for this file. */
  List<String> answered(String id) {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToList(index.getProperty(key(id) + ANSWERED, ""));
  }

  /** Notes a change of the files in use. */
  void record(List<InputFile> before, List<InputFile> now) {
    for (InputFile file : before) {
      index.remove(key(file.id()) + ANSWERED);
      // The settings may also name the user's own files, which are never deleted.
      if (file.id().matches(FOLDER + "/[\\w.-]+") && index.containsKey(key(file.id()))) {
        index.setProperty(key(file.id()) + ASIDE, "");
      }
    }
    for (InputFile file : now) {
      index.remove(key(file.id()) + ASIDE);
      if (!file.answers().flags().isEmpty()) {
        index.setProperty(
            key(file.id()) + ANSWERED, String.join(" ", file.answers().flags().keySet()));
      }
    }
    save();
  }

  /** Deletes the copies that are set aside, and the uploads that a crash has cut short. */
  public void sweep() throws IOException {
    Upload.sweep(inputs);
    List<String> used = folder.values().values().stream().flatMap(List::stream).toList();
    for (String copy : index.stringPropertyNames()) {
      if (copy.matches("[\\w.-]+")
          && index.containsKey(copy + ASIDE)
          && !used.contains(FOLDER + "/" + copy)) {
        Files.deleteIfExists(inputs.resolve(copy));
        index.remove(copy);
        index.remove(copy + ASIDE);
        save();
      }
    }
  }

  private void save() {
    StringWriter text = new StringWriter();
    try {
      index.store(text, "What each copy was called when it was dropped, and what was said of it");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    PlanFolder.write(indexFile, text.toString());
  }

  /** What the user calls each copy, by its path. */
  Map<String, String> userNames() {
    Map<String, String> byPath = new HashMap<>();
    for (String copy : index.stringPropertyNames()) {
      if (copy.matches("[\\w.-]+")) {
        byPath.put(inputs.resolve(copy).toString(), index.getProperty(copy));
      }
    }
    return byPath;
  }
}
