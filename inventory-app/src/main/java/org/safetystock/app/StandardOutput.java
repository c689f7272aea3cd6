package org.safetystock.app;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/**
 * Drops the rest once its reader, such as {@code head}, has left. The run goes on, so that its
 * files and its exit code are the same as ever.
 */
final class StandardOutput extends FilterOutputStream {
  private boolean readerLeft;

  StandardOutput(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (readerLeft) {
      return;
    }
    try {
      out.write(bytes, offset, length);
    } catch (IOException failure) {
      // Java tells a closed pipe from a full disk only by the system's words.
      readerLeft = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
      if (!readerLeft) {
        throw failure;
      }
    }
  }
}
