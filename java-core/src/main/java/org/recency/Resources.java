package org.recency;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the files that ship inside the jar. */
public final class Resources {
  private Resources() {}

  /** Returns the version of this library. */
  public static String version() {
    return text(Resources.class, "version.txt").strip();
  }

  /** Returns a UTF-8 resource that lies beside a class. */
  public static String text(Class<?> beside, String name) {
    try (InputStream stream = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
