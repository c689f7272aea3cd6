package org.safetystock.optimizer.run;

import com.google.common.collect.Iterators;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InputException;

/** The threads that work is spread over: the caller's executor, or a pool that lasts one run. */
public final class Workers {
  private final @Nullable Executor executor;
  private final int threads;

  private Workers(@Nullable Executor executor, int threads) {
    this.executor = executor;
    this.threads = threads;
  }

  /** Returns as many threads as there are cores. */
  public static Workers allCores() {
    return threads(Runtime.getRuntime().availableProcessors());
  }

  /** Returns this many threads; 1 means the calling thread alone. */
  public static Workers threads(int threads) {
    if (threads < 1) {
      throw new InputException("threads is " + threads + ": give 1 or more");
    }
    return new Workers(null, threads);
  }

  /** Returns the threads of an executor, which is never shut down here. */
  public static Workers on(Executor executor) {
    return new Workers(executor, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs {@code work} on each task, several at a time, and then the step that it returns: on the
   * calling thread, in the tasks' order. Only a few tasks are taken ahead.
   */
  public <T> void inOrder(Iterator<T> tasks, Function<T, Runnable> work) {
    if (executor != null) {
      inOrder(tasks, work, executor);
    } else if (threads == 1) {
      tasks.forEachRemaining(task -> work.apply(task).run());
    } else {
      ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
      try {
        inOrder(tasks, work, pool);
      } finally {
        pool.shutdownNow();
      }
    }
  }

  /** Does the same, and shows each task to {@code before} on the calling thread as it is taken. */
  public <T> void inOrder(Iterator<T> tasks, Consumer<T> before, Function<T, Runnable> work) {
    inOrder(
        Iterators.transform(
            tasks,
            task -> {
              before.accept(task);
              return task;
            }),
        work);
  }

  private <T> void inOrder(Iterator<T> tasks, Function<T, Runnable> work, Executor on) {
    Deque<FutureTask<Runnable>> pending = new ArrayDeque<>();
    try {
      while (tasks.hasNext() || !pending.isEmpty()) {
        if (tasks.hasNext() && pending.size() < 2 * threads + 2) {
          T task = tasks.next();
          pending.add(new FutureTask<>(() -> work.apply(task)));
          on.execute(pending.getLast());
        } else {
          await(pending.remove()).run();
        }
      }
    } finally {
      pending.forEach(abandoned -> abandoned.cancel(false));
    }
  }

  private static Runnable await(Future<Runnable> task) {
    try {
      return task.get();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException("planning was interrupted");
    } catch (ExecutionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(wrapped);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "inventory-planner");
    thread.setDaemon(true);
    return thread;
  }
}
