package org.safetystock.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.safetystock.io.read.Input;
import org.safetystock.io.terminal.TerminalText;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.service.Catalogue;

/**
 * The standard streams: results go out as UTF-8, and messages go to standard error.
 *
 * @param hasBar whether the last line of the messages belongs to a {@link Progress}
 */
record Console(
    InputStream in,
    OutputStream out,
    PrintWriter text,
    PrintWriter messages,
    AtomicBoolean hasBar) {
  private static final int LINE_WIDTH = 100;

  Console(InputStream in, OutputStream out, OutputStream err) {
    this(
        in,
        out,
        new PrintWriter(out, true, UTF_8),
        new PrintWriter(err, true, UTF_8),
        new AtomicBoolean());
  }

  /** Opens a file, or the standard input for "-"; a terminal shows how far it is read. */
  Input open(Path file) {
    Input input = file.toString().equals("-") ? Input.of("standard input", in) : Input.of(file);
    return Progress.isTerminal()
        ? input.withProgress(new ReadingProgress(this, input.name(), Progress.PATIENCE_NANOS))
        : input;
  }

  /** Tells how the files were read. */
  Catalogue told(Catalogue catalogue) {
    catalogue.files().summaries().forEach(this::tell);
    catalogue.warnings().forEach(warning -> warn(warning.text()));
    return catalogue;
  }

  void say(String line) {
    print(text, line);
  }

  /** Prints a paragraph, broken between words to fit a terminal. */
  void sayWrapped(String paragraph) {
    say(
        paragraph.replaceAll(
            "(?m)(?:^|\\G)(?=.{" + (LINE_WIDTH + 1) + "})(.{1," + LINE_WIDTH + "}) ", "$1\n"));
  }

  void tell(String message) {
    print(messages, message);
  }

  void warn(String message) {
    tell("warning: " + message);
  }

  void note(String note, long items) {
    tell("note: " + note + " (" + counted(items) + ")");
  }

  static String counted(long items) {
    return Rounded.units((double) items) + (items == 1 ? " item" : " items");
  }

  static void print(PrintWriter to, String lines) {
    for (String line : lines.split("\n", -1)) {
      to.print(TerminalText.harmless(line) + "\n");
    }
    to.flush();
  }
}
