package org.safetystock.web.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.safetystock.io.read.source.Mapping;

/**
 * The files that the settings name, each with its own answers. The settings have one set of reading
 * options for all files; {@link InputCopies} remembers which file each was given for.
 */
public final class InputFiles {
  private static final String MAP = "--map";

  private final PlanFolder folder;
  private final InputCopies copies;

  public InputFiles(PlanFolder folder) {
    this.folder = folder;
    this.copies = new InputCopies(folder);
  }

  /** The files in use, by kind. */
  public List<InputFile> all() {
    Map<String, List<String>> settings = folder.values();
    List<InputFile> bare = new ArrayList<>();
    for (InputKind kind : InputKind.all(folder.flags())) {
      for (String id : settings.getOrDefault(kind.flag().name(), List.of())) {
        bare.add(new InputFile(kind, id, folder.path().resolve(id), copies.name(id), Answers.NONE));
      }
    }
    List<String> claimed = bare.stream().flatMap(f -> copies.answered(f.id()).stream()).toList();
    List<InputFile> files = new ArrayList<>();
    for (InputFile file : bare) {
      // What was not answered for a further file describes the main ones, as on the command line.
      Predicate<String> isOwn =
          flag ->
              copies.answered(file.id()).contains(flag)
                  || (isMain(file, bare) && !claimed.contains(flag));
      Map<String, List<String>> flags = new LinkedHashMap<>(settings);
      flags.keySet().removeIf(flag -> !Answers.FLAGS.contains(flag) || !isOwn.test(flag));
      files.add(file.with(new Answers(flags, roles(settings, file.path()))));
    }
    return files;
  }

  /** Whether the reading options bind a file, where in others they only break ties. */
  public static boolean isMain(InputFile file, List<InputFile> all) {
    boolean hasSales = all.stream().anyMatch(other -> other.kind().isHistory());
    return hasSales ? file.kind().isHistory() : file.kind().isItems();
  }

  private static Map<String, String> roles(Map<String, List<String>> settings, Path file) {
    Map<String, String> roles = new LinkedHashMap<>();
    for (String text : settings.getOrDefault(MAP, List.of())) {
      Mapping mapping = Mapping.of(text);
      String column = mapping.headerIn(file.toString());
      if (!column.equals(mapping.header())) {
        roles.put(column, mapping.role());
      }
    }
    return roles;
  }

  /** The reading options that the settings would hold for these files. */
  public static Map<String, List<String>> sharedFlags(List<InputFile> files) {
    Map<String, List<String>> flags = new LinkedHashMap<>();
    files.forEach(file -> flags.putAll(file.answers().flags()));
    List<String> sheets =
        files.stream()
            .flatMap(file -> file.answers().flags().getOrDefault("--sheet", List.of()).stream())
            .distinct()
            .toList();
    flags.computeIfPresent("--sheet", (flag, last) -> sheets);
    return flags;
  }

  /** Makes these the files in use, in one change of the settings. The others' answers go. */
  public void use(List<InputFile> files) {
    List<InputFile> before = all();
    Map<String, List<String>> changes = new LinkedHashMap<>();
    for (InputKind kind : InputKind.all(folder.flags())) {
      changes.put(
          kind.flag().name(),
          files.stream().filter(file -> file.kind().equals(kind)).map(InputFile::id).toList());
    }
    Answers.FLAGS.forEach(flag -> changes.put(flag, List.of()));
    changes.putAll(sharedFlags(files));
    List<String> mappings = new ArrayList<>(folder.values(MAP));
    mappings.removeIf(
        text ->
            before.stream().anyMatch(f -> !roles(Map.of(MAP, List.of(text)), f.path()).isEmpty()));
    files.forEach(file -> mappings.addAll(file.mappings()));
    changes.put(MAP, mappings);
    folder.set(changes);
    copies.record(before, files);
  }
}
