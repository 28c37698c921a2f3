package org.recency.simulate;

import java.util.concurrent.CancellationException;

/** Lets a long loop stop when its thread is interrupted. */
final class Interruption {
  private Interruption() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The simulation was interrupted.");
    }
  }
}
