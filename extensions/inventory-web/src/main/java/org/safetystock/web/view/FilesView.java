package org.safetystock.web.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.safetystock.io.read.Reading;
import org.safetystock.io.read.source.Preview;
import org.safetystock.web.drop.Drops;
import org.safetystock.web.drop.FirstRows;
import org.safetystock.web.drop.Trial;
import org.safetystock.web.folder.FileNames;
import org.safetystock.web.folder.InputFile;
import org.safetystock.web.folder.InputFiles;
import org.safetystock.web.work.PlanJob;
import org.safetystock.web.work.Workspace;

/** Each file, with its first rows and what was made of them. */
public final class FilesView {
  private static final int COLUMNS = 60;
  private static final int ROWS = 5;

  private final List<InputFile> files;
  private final Drops drops;
  private final FileNames names;
  private final List<Reading> readings;

  public FilesView(Workspace workspace) {
    synchronized (workspace) {
      this.files = new InputFiles(workspace.folder()).all();
      this.drops = workspace.drops();
      this.names = new FileNames(workspace.folder());
      this.readings = workspace.planning().map(PlanJob::readings).orElse(List.of());
    }
  }

  public Map<String, Object> all() {
    return Map.of(
        "files",
        Stream.concat(drops.waiting().stream().map(this::waiting), files.stream().map(this::used))
            .toList(),
        "together",
        readings.stream()
            .limit(files.stream().filter(file -> file.kind().isHistory()).count() > 1 ? 1 : 0)
            .map(
                all ->
                    Map.of(
                        "summary", names.in(all.summary()), "warnings", names.in(all.warnings())))
            .toList(),
        "removed",
        drops.lastRemoved().stream().map(InputFile::name).toList());
  }

  private Map<String, Object> waiting(Drops.Waiting waiting) {
    Map<String, Object> view =
        waiting.likely() == null ? tried(waiting.file()) : written(waiting.file());
    view.put("waits", true);
    view.put("problem", names.in(waiting.problem()));
    Optional.ofNullable(waiting.likely()).ifPresent(kind -> view.put("likely", kind.name()));
    return view;
  }

  /** Only the plan's own reading knows how a file fits the others. */
  private Map<String, Object> used(InputFile file) {
    return readings.stream()
        .filter(reading -> reading.summary().startsWith(file.path() + ": "))
        .findFirst()
        .map(reading -> understood(file, reading, true))
        .orElseGet(() -> tried(file));
  }

  private Map<String, Object> tried(InputFile file) {
    Trial trial = drops.trial(file);
    Reading reading = trial.reading();
    if (reading != null) {
      return understood(file, reading, file.kind().isHistory() || file.kind().isItems());
    }
    Map<String, Object> view = written(file);
    view.put("problem", names.in(trial.problem()));
    return view;
  }

  private static Map<String, Object> written(InputFile file) {
    Map<String, Object> view = named(file);
    FirstRows.find(file)
        .ifPresent(
            first -> {
              view.put("sheets", first.sheets());
              view.put(
                  "columns",
                  cut(first.header()).stream().map(text -> Map.of("text", text)).toList());
              view.put("rows", first.rows().stream().limit(ROWS).map(FilesView::cut).toList());
            });
    return view;
  }

  private static Map<String, Object> named(InputFile file) {
    return new HashMap<>(
        Map.of(
            "id", file.id(),
            "kind", file.kind().name(),
            "name", file.name(),
            "flags", file.answers().flags(),
            "roles", file.answers().roles()));
  }

  /** Without the plan's items, every row of a further file would be warned of as unknown. */
  private Map<String, Object> understood(InputFile file, Reading reading, boolean knowsItems) {
    Preview preview = reading.preview();
    Map<String, Object> view = named(file);
    view.put("summary", names.in(reading.summary()));
    view.put(
        "columns",
        cut(preview.columns()).stream()
            .map(column -> Map.of("text", column.text(), "role", column.role()))
            .toList());
    view.put("rows", preview.cells().stream().limit(ROWS).map(line -> cut(line.cells())).toList());
    if (knowsItems) {
      view.put("warnings", names.in(reading.warnings()));
      view.put("leftOut", names.in(reading.leftOut()));
      view.put(
          "understood",
          preview.understood().stream().limit(ROWS).map(Preview.Values::values).toList());
    }
    return view;
  }

  private static <T> List<T> cut(List<T> cells) {
    return cells.stream().limit(COLUMNS).toList();
  }
}
