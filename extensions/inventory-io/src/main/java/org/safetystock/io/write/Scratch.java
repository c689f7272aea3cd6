package org.safetystock.io.write;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.safetystock.api.InputException;

/** Temporary files that the system removes however the program ends. */
final class Scratch {
  private Scratch() {}

  static FileChannel open() throws IOException {
    return FileChannel.open(
        Files.createTempFile("inventory-", ".tmp"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  static InputException failed(IOException cause) {
    String reason =
        cause instanceof FileSystemException
            ? "it is missing or cannot be written. Create it"
            : cause.getMessage() + ". Free some space there";
    return new InputException(
        "Cannot build the workbook in the temporary folder "
            + System.getProperty("java.io.tmpdir")
            + ": "
            + reason
            + ", name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER, or write CSV.",
        cause);
  }
}
