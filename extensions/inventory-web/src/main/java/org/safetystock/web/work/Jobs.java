package org.safetystock.web.work;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Runs jobs one at a time, since each takes all cores. */
final class Jobs implements AutoCloseable {
  private final Path temporary;
  private final Set<Path> folders = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("inventory-job").build());

  Jobs(Path temporary) {
    this.temporary = temporary;
  }

  /** A new private folder, which lasts until it is discarded or the server stops. */
  Path newFolder() throws IOException {
    Path folder =
        Files.createTempDirectory(
            Files.isDirectory(temporary) ? temporary : Files.createDirectories(temporary),
            "inventory-serve-");
    folders.add(folder);
    return folder;
  }

  /** Deletes such a folder once the job that may be writing to it has stopped. */
  void discard(Path folder) {
    worker.execute(() -> delete(folder));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A job keeps its own failure.
  void start(Job job, Duration delay) {
    worker.schedule(job::run, delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  private void delete(Path folder) {
    folders.remove(folder);
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException failure) {
      LoggerFactory.getLogger(Jobs.class).debug("Could not delete {}", folder, failure);
    }
  }

  @Override
  public void close() {
    MoreExecutors.shutdownAndAwaitTermination(worker, 2, TimeUnit.SECONDS);
    folders.forEach(this::delete);
  }
}
