package org.safetystock.web.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.safetystock.api.InputException;
import org.safetystock.io.settings.Argument;
import org.safetystock.io.settings.SavedCall;
import org.safetystock.io.settings.SettingsFile;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.call.Flag;

/**
 * The folder's settings file, which is a saved call of {@code plan}. Nothing is remembered between
 * requests, so what an editor or the command line wrote is never overwritten from a stale copy.
 */
public final class PlanFolder {
  private static final String COMMAND = "plan";
  private static final String BOOK = "book.db";

  private final Path path;
  private final Map<String, Flag> flags;
  private final List<Argument> plugins;

  /**
   * Opens a folder, which is made when something is first saved in it.
   *
   * @throws InputException if it is a file, or its settings are not those of a plan
   */
  public PlanFolder(Path path, CallSyntax commands) {
    this.path = path.toAbsolutePath().normalize();
    this.flags = commands.flags();
    this.plugins = commands.pluginArguments();
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new InputException(path + " is a file: name the folder that keeps your settings");
    }
    arguments();
  }

  public Path path() {
    return path;
  }

  public Path settingsFile() {
    return path.resolve("settings.txt");
  }

  /** The options of {@code plan}, by name. */
  public Map<String, Flag> flags() {
    return flags;
  }

  /** The settings as they are written. */
  public List<Argument> arguments() {
    if (!Files.exists(settingsFile())) {
      return List.of();
    }
    SavedCall call = SettingsFile.read(settingsFile());
    if (!call.command().isEmpty() && !call.command().equals(COMMAND)) {
      throw new InputException(
          settingsFile() + " holds no call of plan: rename it, or name another folder");
    }
    return call.arguments();
  }

  /** The arguments that give a flag such values. */
  public List<Argument> arguments(String flag, List<String> values) {
    boolean isSwitch = flags.containsKey(flag) && flags.get(flag).isSwitch();
    return values.stream().map(value -> new Argument(flag, isSwitch ? null : value)).toList();
  }

  /** The settings, with paths that hold anywhere. */
  public List<Argument> resolved() {
    return new SavedCall(COMMAND, arguments())
        .resolvedFrom(settingsFile(), this::takesPath)
        .arguments();
  }

  private boolean takesPath(String flag) {
    return flags.containsKey(flag) && flags.get(flag).takesPath();
  }

  /** Each flag's values as they are written; "true" stands for a flag without one. */
  public Map<String, List<String>> values() {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (Argument argument : arguments()) {
      values
          .computeIfAbsent(argument.flag(), any -> new ArrayList<>())
          .add(Objects.toString(argument.value(), "true"));
    }
    return values;
  }

  public List<String> values(String flag) {
    return values().getOrDefault(flag, List.of());
  }

  /** The files that a flag names. */
  public List<Path> files(String flag) {
    return values(flag).stream().map(path::resolve).toList();
  }

  /** The order book: the one that the settings name, or else ours. */
  public Path book() {
    return files(bookFlag()).stream().findFirst().orElse(path.resolve(BOOK));
  }

  private String bookFlag() {
    return InputKind.flag("book", flags).name();
  }

  /** Names the book in settings that lack one, as those of release 1.1 do. */
  public void nameBook() {
    if (values(bookFlag()).isEmpty()) {
      set(Map.of(bookFlag(), List.of(BOOK)));
    }
  }

  /** Gives some flags new values, or none, and leaves the others as they are. */
  public void set(Map<String, List<String>> changes) {
    Map<String, List<Argument>> byFlag = new LinkedHashMap<>();
    for (Argument argument : arguments()) {
      byFlag.computeIfAbsent(argument.flag(), any -> new ArrayList<>()).add(argument);
    }
    changes.forEach((flag, values) -> byFlag.put(flag, arguments(flag, values)));
    if (!plugins.isEmpty()) {
      byFlag.putIfAbsent(plugins.get(0).flag(), plugins);
    }
    SavedCall call =
        new SavedCall(COMMAND, byFlag.values().stream().flatMap(List::stream).toList());
    String text =
        SettingsFile.text(call, flag -> flags.containsKey(flag) ? flags.get(flag).help() : "");
    write(settingsFile(), text);
  }

  /** Writes a file whole or not at all. */
  static void write(Path file, String text) {
    try {
      Files.createDirectories(file.resolveSibling(""));
      try (OutputFiles files = OutputFiles.create(List.of(file), List.of())) {
        files.stream(file).write(text.getBytes(UTF_8));
        files.commit();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** A mark that changes with the settings, and with any file that they name for reading. */
  public String revision() {
    Hasher hash = Hashing.sha256().newHasher().putString(path.toString(), UTF_8);
    for (Argument argument : resolved()) {
      hash.putString(argument.word(), UTF_8).putByte((byte) 0);
      if (takesPath(argument.flag()) && argument.value() != null) {
        hash.putString(stamp(argument.value()), UTF_8);
      }
    }
    return hash.hash().toString().substring(0, 16);
  }

  /** A replaced file has a new key, however coarse the disk's clock is. */
  public static String stamp(String file) {
    try {
      BasicFileAttributes found = Files.readAttributes(Path.of(file), BasicFileAttributes.class);
      return found.size() + " " + found.lastModifiedTime() + " " + found.fileKey();
    } catch (IOException | InvalidPathException missing) {
      return "";
    }
  }
}
