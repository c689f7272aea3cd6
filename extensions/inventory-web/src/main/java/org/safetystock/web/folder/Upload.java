package org.safetystock.web.folder;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.safetystock.api.InputException;

/** A file on its way into the folder. Unless it is moved to its place, closing removes it. */
public final class Upload implements AutoCloseable {
  private static final String DRAFT = ".upload-";

  private final Path draft;
  private final String name;

  private Upload(Path draft, String name) {
    this.draft = draft;
    this.name = name;
  }

  /**
   * Streams a file to the disk.
   *
   * @param name what the user calls it, which is shown and is never part of a path
   * @throws InputException if it is empty, or has more than {@code limit} bytes
   */
  static Upload receive(Path folder, String name, InputStream bytes, long limit)
      throws IOException {
    Files.createDirectories(folder);
    Upload upload = new Upload(Files.createTempFile(folder, DRAFT, ".tmp"), name);
    boolean whole = false;
    try (FileChannel file = FileChannel.open(upload.draft, StandardOpenOption.WRITE)) {
      long size = ByteStreams.limit(bytes, limit + 1).transferTo(Channels.newOutputStream(file));
      if (size > limit) {
        throw tooLarge(name, limit);
      }
      if (size == 0) {
        throw new InputException(name + " is empty: export it again");
      }
      file.force(true);
      whole = true;
      return upload;
    } finally {
      if (!whole) {
        upload.close();
      }
    }
  }

  /** The refusal of a file that passes the limit. */
  public static InputException tooLarge(String name, long limit) {
    return new InputException(
        "%s is larger than the limit of %s MB: pack it as a zip, or export it in parts"
            .formatted(name, limit >> 20));
  }

  /** Removes what a crash has left. */
  static void sweep(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*.tmp")) {
        for (Path draft : drafts) {
          Files.deleteIfExists(draft);
        }
      }
    }
  }

  /** Where its bytes are for now. */
  public Path draft() {
    return draft;
  }

  public String name() {
    return name;
  }

  void moveTo(Path file) throws IOException {
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }
}
