package org.recency;

/** Hears how far a long computation has come. To stop one, interrupt the thread that started it. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (done, total) -> {};

  /** Reports the steps done so far. It may be called from any thread. */
  void report(long done, long total);
}
