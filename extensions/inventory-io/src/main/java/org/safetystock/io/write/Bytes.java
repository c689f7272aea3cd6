package org.safetystock.io.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.safetystock.io.csv.Digits;

/** A growing buffer of output, for one thread at a time. */
final class Bytes {
  private byte[] bytes = new byte[1024];
  private int size;

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Writes {@code text} and flushes. */
  static void send(String text, OutputStream out) {
    try {
      out.write(utf8(text));
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void add(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
  }

  void add(byte[] more) {
    add(more, 0, more.length);
  }

  void add(byte[] more, int from, int to) {
    reserve(to - from);
    System.arraycopy(more, from, bytes, size, to - from);
    size += to - from;
  }

  void add(double finite) {
    reserve(Digits.LONGEST);
    size = Digits.spell(finite, bytes, size);
  }

  /** Writes all but the first {@code skipped} bytes, and empties the buffer. */
  void drain(OutputStream out, int skipped) {
    try {
      out.write(bytes, skipped, size - skipped);
      size = 0;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, size + size / 2));
    }
  }
}
