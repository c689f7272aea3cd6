package org.safetystock.app;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;
import org.safetystock.io.write.Format;
import org.safetystock.io.write.OutputFiles;
import org.safetystock.service.Ending;
import picocli.CommandLine.Option;

/** Where results go: standard output in one format, and files in the formats of their endings. */
abstract class OutputOptions {
  /** The formats of standard output. */
  enum Printed {
    TEXT,
    JSON,
    CSV
  }

  /** For a command that has an HTML page. */
  static final class WithPage extends OutputOptions {
    @Option(
        names = "--out",
        paramLabel = "FILE",
        description = "Write a file: .csv, .xlsx, .json or .html. Can be repeated.")
    private List<Path> files = new ArrayList<>();

    @Override
    List<Path> files() {
      return files;
    }
  }

  /** For a command that has none. */
  static final class WithoutPage extends OutputOptions {
    @Option(
        names = "--out",
        paramLabel = "FILE",
        description = "Write a file: .csv, .xlsx or .json. Can be repeated.")
    private List<Path> files = new ArrayList<>();

    @Override
    List<Path> files() {
      return files;
    }
  }

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "What to print to standard output. Default: text.")
  private Printed printed = Printed.TEXT;

  Format printed() {
    return Format.valueOf(printed.name());
  }

  abstract List<Path> files();

  /** Checks the files before any work is done. They appear only on {@code commit}. */
  OutputFiles open(List<Path> inputs) {
    return open(inputs, List.of());
  }

  OutputFiles open(List<Path> inputs, List<Path> more) {
    files().forEach(Ending::of);
    return OutputFiles.create(Stream.concat(files().stream(), more.stream()).toList(), inputs);
  }

  /**
   * Writes a result that is already whole to each file, and then to standard output.
   *
   * @param table writes it in a format of rows and columns
   * @param page writes it as HTML; null if the command has no page
   * @param text prints it for people
   */
  void write(
      OutputFiles targets,
      Console console,
      BiConsumer<Format, OutputStream> table,
      @Nullable Consumer<OutputStream> page,
      Runnable text) {
    for (Path file : files()) {
      if (page != null && Ending.of(file) == Ending.HTML) {
        page.accept(targets.stream(file));
      } else if (Ending.of(file) == Ending.HTML) {
        throw new InputException("--out " + file + ": this command writes .csv, .xlsx or .json");
      } else {
        table.accept(Ending.table("--out", file), targets.stream(file));
      }
    }
    targets.commit();
    if (printed == Printed.TEXT) {
      text.run();
    } else {
      table.accept(printed(), console.out());
    }
  }
}
