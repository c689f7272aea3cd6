package org.safetystock.app;

import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error. It appears only on a terminal, and only once work has taken a while. */
final class Progress implements LongConsumer, AutoCloseable {
  static final long PATIENCE_NANOS = 700_000_000;
  private static final int WIDTH = 78;

  private final Console console;
  private final long items;
  private final long showAt;
  private final boolean terminal;
  private @Nullable ProgressBar bar;

  Progress(Console console, long items) {
    this(console, items, isTerminal(), PATIENCE_NANOS);
  }

  Progress(Console console, long items, boolean terminal, long patienceNanos) {
    this.terminal = terminal;
    this.showAt = System.nanoTime() + patienceNanos;
    this.console = console;
    this.items = items;
  }

  /** Java cannot see whether standard error is a terminal, so the launchers say. */
  static boolean isTerminal() {
    return Boolean.getBoolean("inventory.terminal");
  }

  @Override
  public void accept(long done) {

    if (bar == null && terminal && System.nanoTime() - showAt >= 0) {
      console.hasBar().set(true);
      bar =
          new ProgressBarBuilder()
              .setTaskName("Items")
              .setInitialMax(items)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  private void draw(String line) {
    console.messages().append('\r').append(line).flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      draw(" ".repeat(WIDTH) + "\r");
      console.hasBar().set(false);
    }
  }
}
