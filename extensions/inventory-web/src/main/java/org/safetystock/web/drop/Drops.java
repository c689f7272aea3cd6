package org.safetystock.web.drop;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.web.call.CallSyntax;
import org.safetystock.web.folder.Answers;
import org.safetystock.web.folder.InputCopies;
import org.safetystock.web.folder.InputFile;
import org.safetystock.web.folder.InputFiles;
import org.safetystock.web.folder.InputKind;
import org.safetystock.web.folder.PlanFolder;
import org.safetystock.web.folder.Upload;

/**
 * Changes the files in use. A dropped file waits beside them until it can be read and is of its
 * box's kind, and whatever goes out of use can be put back.
 */
public final class Drops {
  /**
   * A dropped file that the plan does not use yet.
   *
   * @param replaces the ids of the files whose place it will take
   * @param isOfItsKind whether the user has said so, now or of an export like it
   * @param problem empty while its kind is in doubt
   */
  public record Waiting(
      InputFile file,
      List<String> replaces,
      boolean isOfItsKind,
      String problem,
      @Nullable InputKind likely) {}

  /**
   * The files of a kind before a change that put some of them out of use, and those added since.
   */
  private record Undo(InputKind kind, List<InputFile> before) {
    Undo {
      before = new ArrayList<>(before);
    }
  }

  private final PlanFolder folder;
  private final CallSyntax syntax;
  private final Map<String, Waiting> waiting = new LinkedHashMap<>();
  private final Deque<Undo> undos = new ArrayDeque<>();
  private final Cache<List<Object>, Trial> trials =
      CacheBuilder.newBuilder().maximumSize(200).build();

  public Drops(PlanFolder folder, CallSyntax syntax) {
    this.folder = folder;
    this.syntax = syntax;
  }

  /** How a file reads by itself. */
  public synchronized Trial trial(InputFile file) {
    return trials
        .asMap()
        .computeIfAbsent(
            List.of(file, PlanFolder.stamp(file.path().toString())),
            any -> Trial.of(file, folder, syntax));
  }

  public synchronized List<Waiting> waiting() {
    return List.copyOf(waiting.values());
  }

  /** The files that {@link #undo} would put back. */
  public synchronized List<InputFile> lastRemoved() {
    List<String> used = inUse().stream().map(InputFile::id).toList();
    return undos.stream()
        .limit(1)
        .flatMap(undo -> undo.before.stream())
        .filter(file -> !used.contains(file.id()))
        .toList();
  }

  private List<InputFile> inUse() {
    return new InputFiles(folder).all();
  }

  private List<InputFile> inUse(InputKind kind) {
    return inUse().stream().filter(file -> file.kind().equals(kind)).toList();
  }

  /**
   * Takes an upload in place of some files, or beside them all.
   *
   * @throws InputException if it holds no table, so that no answer could help
   */
  public synchronized void drop(InputKind kind, Upload upload, List<String> replaces)
      throws IOException {
    try {
      if (!kind.roles().isEmpty()) {
        FirstRows.of(Input.of(upload.draft()), Answers.NONE);
      }
    } catch (InputException noTable) {
      throw new InputException(
          String.valueOf(noTable.getMessage()).replace(upload.draft().toString(), upload.name()),
          noTable);
    }
    offer(new InputCopies(folder).keep(kind, upload), replaces, false);
  }

  private void offer(InputFile dropped, List<String> replaces, boolean isOfItsKind) {
    EarlierAnswers earlier = EarlierAnswers.of(dropped, inUse(dropped.kind()));
    InputFile answered = dropped.with(earlier.answers().with(dropped.answers().flags()));
    // An answer may fit the columns and not the file, as the name of another sheet does.
    boolean readsOnlyWithout =
        !answered.equals(dropped)
            && !trial(answered).problem().isEmpty()
            && trial(dropped).problem().isEmpty();
    admit(readsOnlyWithout ? dropped : answered, replaces, isOfItsKind || earlier.isSameExport());
  }

  /** Puts a file in use, unless there is a question about it. */
  private void admit(InputFile file, List<String> replaces, boolean isOfItsKind) {
    List<InputFile> before = inUse(file.kind());
    List<InputFile> files = new ArrayList<>(inUse());
    boolean displaces =
        files.removeIf(
            other ->
                other.kind().equals(file.kind())
                    && (replaces.contains(other.id()) || !file.kind().flag().repeats()));
    files.add(file);
    InputKind likely =
        isOfItsKind ? null : LikelyKind.of(file, () -> trial(file), folder, syntax).orElse(null);
    String problem =
        likely != null
            ? ""
            : trial(file).problem().isEmpty() ? clash(files).orElse("") : trial(file).problem();
    if (!problem.isEmpty() || likely != null) {
      waiting.put(file.id(), new Waiting(file, replaces, isOfItsKind, problem, likely));
      return;
    }
    new InputFiles(folder).use(files);
    waiting.remove(file.id());
    if (displaces) {
      undos.push(new Undo(file.kind(), before));
    } else if (replaces.isEmpty() && !before.isEmpty()) {
      // It was added, and took no file's place, so putting one back must leave it in use.
      undos.stream()
          .filter(undo -> undo.kind.equals(file.kind()))
          .forEach(undo -> undo.before.add(file));
    }
  }

  /** A plan has one set of reading options, so one file's answer must not change another file. */
  private Optional<String> clash(List<InputFile> files) {
    Map<String, List<String>> shared = InputFiles.sharedFlags(files);
    for (InputFile file : files) {
      Map<String, List<String>> own = file.answers().flags();
      Map<String, List<String>> met =
          InputFiles.isMain(file, files) ? shared : Maps.filterKeys(shared, own::containsKey);
      if (!met.equals(own) && !trial(file).agreesWith(trial(file.with(file.answers().with(met))))) {
        return Optional.of(
            "%s would be misread by what was answered for another file (%s): export the two alike, or remove one"
                .formatted(
                    file.name(),
                    String.join(
                        ", ",
                        Maps.filterEntries(
                                met, flag -> !flag.getValue().equals(own.get(flag.getKey())))
                            .keySet())));
      }
    }
    return Optional.empty();
  }

  /** Returns a file that waits or is in use. */
  public synchronized InputFile file(String id) {
    return Optional.ofNullable(waiting.get(id))
        .map(Waiting::file)
        .or(() -> inUse().stream().filter(file -> file.id().equals(id)).findFirst())
        .orElseThrow(() -> new InputException("that file is no longer here: drop it again"));
  }

  /** Changes what is said of one file. */
  public synchronized void answer(String id, UnaryOperator<Answers> change) {
    InputFile answered = file(id).with(change.apply(file(id).answers()));
    Waiting was = waiting.get(id);
    if (was != null) {
      admit(answered, was.replaces, was.isOfItsKind);
      return;
    }
    // The sales are read alike, so the options of one of their files are those of all.
    List<InputFile> files = new ArrayList<>(inUse());
    files.replaceAll(
        file -> {
          if (file.id().equals(id)) {
            return answered;
          }
          return file.kind().isHistory() && answered.kind().isHistory()
              ? file.with(new Answers(answered.answers().flags(), file.answers().roles()))
              : file;
        });
    Optional<String> clash = clash(files);
    if (clash.isPresent()) {
      throw new InputException(clash.get());
    }
    new InputFiles(folder).use(files);
  }

  /** Settles the kind of a file that waits. In another box, it replaces what that box holds. */
  public synchronized void confirm(String id, InputKind kind) {
    InputFile file = file(id);
    Waiting was = waiting.get(id);
    if (was != null && kind.equals(file.kind())) {
      admit(file, was.replaces, true);
    } else if (was != null) {
      offer(file.as(kind), inUse(kind).stream().map(InputFile::id).toList(), true);
    }
  }

  /** Takes a file out of the plan, with its answers. */
  public synchronized void remove(String id) {
    InputKind kind = file(id).kind();
    if (waiting.remove(id) == null) {
      Undo undo = new Undo(kind, inUse(kind));
      new InputFiles(folder).use(inUse().stream().filter(file -> !file.id().equals(id)).toList());
      undos.push(undo);
    }
  }

  /** Takes back the last removal or replacement. */
  public synchronized void undo() {
    Undo undo = undos.peek();
    if (undo != null) {
      List<InputFile> files = new ArrayList<>(inUse());
      files.removeIf(file -> file.kind().equals(undo.kind));
      files.addAll(undo.before);
      new InputFiles(folder).use(files);
      undos.pop();
    }
  }
}
