package org.safetystock.app;

import java.util.function.DoubleConsumer;
import org.safetystock.io.terminal.TerminalText;

/** A line on standard error during each pass over a file that takes a while. */
final class ReadingProgress implements DoubleConsumer {
  private static final int NAME_LENGTH = 30;
  private static final int BAR = 25;

  private final Console console;
  private final String name;
  private final long patienceNanos;
  private boolean reading;
  private long showAt;
  private String shown = "";

  ReadingProgress(Console console, String file, long patienceNanos) {
    this.console = console;
    // A line that wraps cannot be drawn over.
    String whole = TerminalText.harmless(file);
    int cut = whole.length() - NAME_LENGTH;
    this.name = cut > 0 ? "..." + whole.substring(cut + 3) : whole;
    this.patienceNanos = patienceNanos;
  }

  @Override
  public synchronized void accept(double share) {
    if (!reading) {
      showAt = System.nanoTime() + patienceNanos;
    }
    reading = share < 1;
    // An item list is read again while its items are planned, and those have their own bar.
    boolean due = reading && System.nanoTime() - showAt >= 0 && !console.hasBar().get();
    String line = due ? line((int) (100 * share)) : "";
    if (!line.equals(shown)) {
      String wipe = line.isEmpty() ? " ".repeat(TerminalText.width(shown)) + "\r" : "";
      console.messages().append('\r').append(line).append(wipe).flush();
      shown = line;
    }
  }

  private String line(int percent) {
    int full = percent * BAR / 100;
    return "Reading %s [%s%s] %s%%"
        .formatted(name, "=".repeat(full), " ".repeat(BAR - full), percent);
  }
}
