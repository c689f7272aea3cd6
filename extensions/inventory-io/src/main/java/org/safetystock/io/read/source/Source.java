package org.safetystock.io.read.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.safetystock.api.InputException;

/** Named bytes that can be read any number of times, unpacked if they are gzip. */
public final class Source {
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final Path path;

  private Source(String name, Path path) {
    this.name = name;
    this.path = path;
  }

  /** A file; a pipe is copied first. */
  public static Source of(Path path) {
    String name = path.toString();
    if (Files.isRegularFile(path)) {
      return new Source(name, path);
    }
    if (Files.isDirectory(path)) {
      throw new InputException(name + " is a folder; name a file in it");
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return copyOf(name, pipe, Long.MAX_VALUE);
    } catch (IOException e) {
      throw new Source(name, path).unreadable(e);
    }
  }

  /** Copies at most {@code limit} bytes to a temporary file that lasts as long as the program. */
  public static Source copyOf(String name, InputStream stream, long limit) {
    try {
      Path copy = Files.createTempFile("inventory-", ".input");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] block = new byte[BUFFER];
        long size = 0;
        for (int n = stream.read(block); n >= 0; n = stream.read(block)) {
          size += n;
          if (size > limit) {
            throw new InputException(name + " unpacks to more than " + (limit >> 20) + " MB");
          }
          out.write(block, 0, n);
        }
      }
      return new Source(name, copy);
    } catch (IOException e) {
      throw new InputException(
          name + " cannot be copied to a temporary file: " + e.getMessage(), e);
    }
  }

  public String name() {
    return name;
  }

  /** The bytes from their start. */
  public InputStream open() throws IOException {
    InputStream file = new BufferedInputStream(Files.newInputStream(path), BUFFER);
    try {
      return isGzip() ? new GZIPInputStream(file, BUFFER) : file;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  /** Up to {@code count} bytes from the start. */
  public byte[] head(int count) throws IOException {
    try (InputStream stream = open()) {
      return stream.readNBytes(count);
    }
  }

  /** The bytes as a plain file, for a parser that jumps about in them. */
  public Path file() throws IOException {
    if (!isGzip()) {
      return path;
    }
    try (InputStream stream = open()) {
      return copyOf(name, stream, Limits.WORKBOOK_BYTES).path;
    }
  }

  private boolean isGzip() throws IOException {
    try (InputStream stream = Files.newInputStream(path)) {
      return (stream.read() | stream.read() << 8) == GZIPInputStream.GZIP_MAGIC;
    }
  }

  /** The user's view of a failure to read these bytes. */
  public InputException unreadable(IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission to read it is denied";
    } else {
      reason = "it cannot be read, and may be damaged or cut short (" + cause.getMessage() + ")";
    }
    return new InputException(name + ": " + reason, cause);
  }
}
