package org.safetystock.io.write;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.safetystock.api.InputException;

/**
 * A place that can take an output file.
 *
 * @param given the path as the user spelled it
 * @param real where its links lead; the file need not exist
 */
record Target(Path given, Path real) {
  private static final int MOST_LINKS = 40;

  static List<Target> check(List<Path> paths, List<Path> inputs) {
    List<Target> targets = new ArrayList<>();
    for (Path path : paths) {
      try {
        Target target = new Target(path, resolve(path));
        target.requireApart(targets, inputs);
        if (Files.exists(path) && !Files.isWritable(path)) {
          throw refusal(path, "it is read-only. Allow writing to it, or choose another name");
        }
        targets.add(target);
      } catch (IOException failure) {
        throw failed(path, failure);
      }
    }
    return targets;
  }

  private static Path resolve(Path given) throws IOException {
    if (Files.isDirectory(given)) {
      throw refusal(given, "it is a folder. Name a file, such as " + given.resolve("plan.csv"));
    }
    Path path = given.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw refusal(given, "its links lead in a circle. Remove the link, or choose another name");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = Objects.requireNonNull(path.getParent());
    if (!Files.isDirectory(folder)) {
      throw refusal(given, "there is no folder " + folder + ". Create it, or choose another");
    }
    Path real = folder.toRealPath().resolve(path.getFileName());
    try {
      real.getFileSystem().provider().checkAccess(real);
    } catch (NoSuchFileException isNew) {
      // Any other failure, such as too long a name, would only show after all the work.
    }
    return real;
  }

  private void requireApart(List<Target> earlier, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (isSameFile(input)) {
        throw refusal(given, "it would replace the input " + input + ". Choose another name");
      }
    }
    for (Target other : earlier) {
      if (real.equals(other.real) || isSameFile(other.given)) {
        throw refusal(given, "it is already an output, as " + other.given + ". Name it once");
      }
    }
  }

  private boolean isSameFile(Path other) throws IOException {
    return Files.exists(given) && Files.exists(other) && Files.isSameFile(given, other);
  }

  /** Returns whether this is a pipe or a device, which must be written to and never replaced. */
  boolean isSpecial() {
    return Files.exists(given) && !Files.isRegularFile(given);
  }

  static InputException failed(Path given, IOException cause) {
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    String advice;
    if (cause instanceof AccessDeniedException) {
      advice =
          "permission denied. Choose a folder that you may write to, and close the file if a"
              + " program has it open";
    } else if (cause instanceof FileSystemException) {
      advice =
          Objects.requireNonNullElse(reason, "its folder takes no new file")
              + ". Choose another name or folder, and close the file if a program has it open";
    } else {
      advice = reason + ". Free some space on its disk, or write to another";
    }
    InputException refusal = refusal(given, advice);
    refusal.addSuppressed(cause);
    return refusal;
  }

  private static InputException refusal(Path given, String reasonAndCure) {
    return new InputException("Cannot write " + given + ": " + reasonAndCure + ".");
  }
}
