package org.safetystock.web.view;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.io.read.Reading;
import org.safetystock.io.read.source.Preview;
import org.safetystock.web.folder.InputKind;
import org.safetystock.web.folder.PlanFolder;
import org.safetystock.web.work.Job;
import org.safetystock.web.work.PlanJob;
import org.safetystock.web.work.Workspace;

/** The files of each kind, with their first rows and what was made of them. */
public final class FilesView {
  private static final int COLUMNS = 60;
  private static final int ROWS = 5;
  private static final int HEADER_ROWS = 20;

  private FilesView() {}

  public static Map<String, Object> of(Workspace workspace) {
    PlanFolder folder = workspace.folder();
    FileNames names = new FileNames(folder);
    Optional<PlanJob> job = workspace.planning();
    List<Reading> readings = job.map(PlanJob::readings).orElse(List.of());
    boolean failed = job.filter(run -> run.status() == Job.Status.FAILED).isPresent();
    Map<String, Object> kinds = new LinkedHashMap<>();
    for (InputKind kind : InputKind.all(folder.flags())) {
      List<Path> files = folder.files(kind.flag().name());
      if (files.isEmpty()) {
        continue;
      }
      Map<String, Object> view = new HashMap<>();
      view.put("names", names.in(files.stream().map(Path::toString).toList()));
      String first = files.get(0).toString();
      Optional<Reading> reading =
          readings.stream().filter(each -> each.summary().startsWith(first)).findFirst();
      if (reading.isPresent()) {
        view.putAll(understood(reading.get(), names));
      } else if (failed && readings.isEmpty()) {
        view.putAll(written(files.get(0), folder.values("--sheet")));
      }
      kinds.put(kind.name(), view);
    }
    return kinds;
  }

  private static Map<String, Object> understood(Reading reading, FileNames names) {
    Preview preview = reading.preview();
    return Map.of(
        "summary", names.in(reading.summary()),
        "warnings", names.in(reading.warnings()),
        "leftOut", names.in(reading.leftOut()),
        "columns",
            preview.columns().stream()
                .limit(COLUMNS)
                .map(column -> Map.of("text", column.text(), "role", column.role()))
                .toList(),
        "rows", preview.cells().stream().limit(ROWS).map(line -> cut(line.cells())).toList(),
        "understood",
            preview.understood().stream().limit(ROWS).map(Preview.Values::values).toList());
  }

  /**
   * A file that was not understood is shown from its fullest early row, so that roles can be given.
   */
  private static Map<String, Object> written(Path file, List<String> chosen) {
    Map<String, List<List<String>>> sheets;
    try {
      sheets = Input.of(file).firstRows(HEADER_ROWS + ROWS);
    } catch (InputException unreadable) {
      return Map.of();
    }
    List<List<String>> rows =
        Stream.concat(chosen.stream(), sheets.keySet().stream())
            .filter(sheets::containsKey)
            .map(sheets::get)
            .filter(sheet -> !sheet.isEmpty())
            .findFirst()
            .orElse(List.of(List.of()));
    List<String> header =
        Collections.max(
            rows.subList(0, Math.min(HEADER_ROWS, rows.size())),
            Comparator.comparingLong(row -> row.stream().filter(cell -> !cell.isEmpty()).count()));
    return Map.of(
        "sheets", sheets.keySet(),
        "columns", cut(header).stream().map(text -> Map.of("text", text)).toList(),
        "rows",
            rows.stream().skip(rows.indexOf(header) + 1L).limit(ROWS).map(FilesView::cut).toList());
  }

  private static List<String> cut(List<String> cells) {
    return cells.stream().limit(COLUMNS).toList();
  }
}
