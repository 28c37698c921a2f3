package org.recency.simulate;

import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.recency.Progress;

/** Runs numbered tasks on threads that end with the run, and that an interruption stops. */
final class Workers {

  private Workers() {}

  static void run(int tasks, int threads, IntConsumer task, Progress progress) {
    AtomicLong next = new AtomicLong();
    AtomicLong done = new AtomicLong();
    Runnable work =
        () -> {
          for (long index; (index = next.getAndIncrement()) < tasks; ) {
            Interruption.check();
            task.accept((int) index);
            progress.report(done.incrementAndGet(), tasks);
          }
        };
    int count = Math.min(threads, tasks);
    ExecutorService pool = Executors.newFixedThreadPool(count, Workers::daemon);
    try {
      CompletionService<Boolean> finished = new ExecutorCompletionService<>(pool);
      for (int thread = 0; thread < count; thread++) {
        var unused = finished.submit(work, true);
      }
      for (int thread = 0; thread < count; thread++) {
        finished.take().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      Interruption.check();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "recency-study");
    thread.setDaemon(true);
    return thread;
  }
}
