package org.safetystock.app;

import org.safetystock.api.InputException;
import picocli.CommandLine.Option;

/** How a whole catalogue is worked through. */
final class WorkOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  int threads() {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads is " + threads + ": give 1 to " + MOST_THREADS);
    }
    return threads;
  }
}
