package org.recency.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import org.recency.Progress;

/** Reports a slow operation every few seconds, in whole lines that suit a log too. */
final class ProgressLine implements Progress {
  private static final long PAUSE_NANOSECONDS = TimeUnit.SECONDS.toNanos(3);
  private static final int STEP_PERCENT = 5;

  private final PrintWriter err;
  private long lastTime = System.nanoTime();
  private long lastPercent = -STEP_PERCENT;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void report(long done, long total) {
    long percent = 100 * done / Math.max(1, total);
    long now = System.nanoTime();
    if (now - lastTime >= PAUSE_NANOSECONDS && percent >= lastPercent + STEP_PERCENT) {
      err.println(percent + "% done (" + done + " of " + total + ")");
      lastTime = now;
      lastPercent = percent;
    }
  }
}
