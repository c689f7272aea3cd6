package org.safetystock.io.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.safetystock.api.InputException;

/** Lets one run at a time change a folder. The system frees the lock of a run that is killed. */
final class FolderLock {
  private FolderLock() {}

  /** A file's lock belongs to the whole process, so its threads take turns here. */
  static synchronized void during(Path folder, Runnable work) {
    Path file = folder.resolve(".lock");
    while (true) {
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.lock();
        if (channel.size() == 0) {
          try {
            work.run();
            return;
          } finally {
            Files.delete(file);
            // Tells a run that waits for this file that it is gone.
            channel.write(ByteBuffer.allocate(1));
          }
        }
        if (Files.exists(file) && Files.size(file) > 0) {
          throw new InputException(file + " is not this program's lock: move it away");
        }
      } catch (IOException failure) {
        throw Target.failed(folder, failure);
      }
    }
  }
}
