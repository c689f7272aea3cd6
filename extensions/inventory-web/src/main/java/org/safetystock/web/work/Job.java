package org.safetystock.web.work;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.safetystock.api.InputException;
import org.safetystock.io.read.Input;
import org.safetystock.optimizer.ModelException;
import org.safetystock.optimizer.table.Rounded;
import org.safetystock.service.PlanRequest;
import org.slf4j.LoggerFactory;

/** One piece of work, which tells how far it is and can be stopped. */
public abstract class Job {
  /** Where a job stands. */
  public enum Status {
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  private final String revision;
  private final AtomicReference<Status> status = new AtomicReference<>(Status.RUNNING);
  private volatile String step = "Starting";
  private volatile double share;
  private volatile boolean started;
  private volatile boolean isRead;

  private volatile List<String> errors = List.of();

  Job(String revision) {
    this.revision = revision;
  }

  /** The state of the folder that it works on. */
  public String revision() {
    return revision;
  }

  public Status status() {
    return Objects.requireNonNull(status.get());
  }

  /** Whether its turn has come. */
  public boolean isStarted() {
    return started;
  }

  /** What it does now, in words. */
  public String step() {
    return step;
  }

  /** How much of that step is done. */
  public double share() {
    return share;
  }

  /** Why it failed. */
  public List<String> errors() {
    return errors;
  }

  /** It stops at its next sign of progress. */
  void cancel() {
    status.compareAndSet(Status.RUNNING, Status.CANCELLED);
  }

  abstract void work() throws IOException;

  void run() {
    if (status() != Status.RUNNING) {
      return;
    }
    started = true;
    try {
      work();
      status.compareAndSet(Status.RUNNING, Status.DONE);
    } catch (InputException | ModelException mistake) {
      errors = String.valueOf(mistake.getMessage()).lines().toList();
    } catch (OutOfMemoryError full) {
      errors =
          List.of(
              "there is not enough memory: start the page with more, as in JAVA_OPTS=-Xmx"
                  + (Runtime.getRuntime().maxMemory() >> 18)
                  + "m");
    } catch (IOException | RuntimeException failure) {
      LoggerFactory.getLogger(Job.class).debug("The job failed", failure);
      errors = List.of("the work stopped: " + failure);
    } finally {
      status.compareAndSet(Status.RUNNING, Status.FAILED);
    }
  }

  final void reach(String now, double part) {
    if (status() == Status.CANCELLED) {
      throw new CancellationException();
    }
    step = now;
    share = part;
  }

  /** Returns the request, made to tell how far its files are read. */
  final PlanRequest followed(PlanRequest request) {
    // An item list is read again in each pass over the items.
    return request.openedBy(
        file ->
            Input.of(file)
                .withProgress(
                    part -> reach(isRead ? step : "Reading the files", isRead ? share : part)));
  }

  /** Ends the reading, and returns what takes the items done of so many. */
  final LongConsumer through(long items) {
    isRead = true;
    reach("Preparing the items", 0);
    return done ->
        reach(
            "Working through the items: "
                + Rounded.units((double) done)
                + " of "
                + Rounded.units((double) items),
            (double) done / items);
  }
}
